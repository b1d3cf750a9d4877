"""The program's version."""


def installed_version() -> str:
    """The version in the package's metadata; "?" in a checkout that is not installed."""
    from importlib import metadata  # slow to import, and rarely needed

    try:
        return metadata.version("mvflow-gui")
    except metadata.PackageNotFoundError:
        return "?"
