"""What Windows allows as the name of a file."""

import re

_FORBIDDEN = r'<>:"/\\|?*\x00-\x1f'
_DEVICE = re.compile(r"(con|prn|aux|nul|conin\$|conout\$|(com|lpt)[\d¹²³]) *(\.|$)", re.IGNORECASE)


def is_reserved(name: str) -> bool:
    """Whether Windows refuses this name, or takes it for a device or a part of another file."""
    return bool(_DEVICE.match(name) or re.search(f"[{_FORBIDDEN}]", name))


def suggested_stem(title: str) -> str:
    """A title as a file name without its ending, which every system allows. It may be empty."""
    stem = re.sub(rf"[\s{_FORBIDDEN}]+", " ", title).strip(" .")
    return f"_{stem}" if is_reserved(stem) else stem
