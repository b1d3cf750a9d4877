"""The ways in which a method can stop."""

from enum import StrEnum


class Outcome(StrEnum):
    """Why a method stopped. That alone proves nothing: see `judge`."""

    NO_CHAIN_LEFT = "no_chain_left"
    FLOORS_MISSED = "floors_missed"
    UNLIMITED_CHAIN = "unlimited_chain"
    AMOUNT_SENT = "amount_sent"
    UNLIMITED_LOOP = "unlimited_loop"  # a negative one
