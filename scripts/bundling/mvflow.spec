"""What PyInstaller puts into the bundle. scripts/bundle.py runs it."""

import re
import shutil
import subprocess
import sys
from importlib import metadata
from pathlib import Path

from fontTools.ttLib import TTCollection

sys.path.insert(0, SPECPATH)
from notices import notices

ROOT, WORK = Path(SPECPATH).parents[1], Path(workpath)
ICON = str(ROOT / "resources" / "icons" / "mvflow.png")
VERSION = metadata.version("mvflow-gui")
LINUX, WINDOWS, MACOS = (sys.platform == name for name in ("linux", "win32", "darwin"))

# Qt's plugins for embedded devices, GTK, OpenGL and formats that are never opened. The virtual
# keyboard, like readline below, is under the GPL.
UNUSED = re.compile(
    r"plugins/(egl|generic|iconengines|imageformats|networkinformation|tls|xcbgl|wayland-graphics)"
    r"|plugins/.*(eglfs|linuxfb|minimal|vnc|vkkhr|gtk3|virtualkeyboard)|opengl32sw"
    r"|translations/(?!qtbase_)"
    r"|dist-info/direct_url"  # it names the folder of the checkout
)
# Every Linux desktop has these, and its own copies suit its drivers and settings.
ON_EVERY_DESKTOP = re.compile(
    r"lib(X11|X11-xcb|dbus-1|fontconfig|freetype|gcc_s|glib-2.0|gthread-2.0|stdc\+\+"
    r"|wayland-.*|xkbcommon|xkbcommon-x11)\.so"
)
NOTO = [Path(f"/usr/share/fonts/opentype/noto/NotoSansCJK-{w}.ttc") for w in ("Regular", "Bold")]


def all_modules():
    """Commands and exports are imported by name, which PyInstaller cannot follow."""
    paths = (file.relative_to(ROOT).with_suffix("") for file in ROOT.glob("mvflow_gui/**/*.py"))
    return [".".join(p.parts).removesuffix(".__init__") for p in paths if p.name != "__main__"]


def chinese_fonts():
    """The simplified Chinese face of each collection. Windows and macOS have their own."""
    for collection in NOTO if LINUX else ():
        if not collection.is_file():
            sys.exit("The bundle needs a Chinese font: apt-get install fonts-noto-cjk")
        faces = TTCollection(collection, lazy=True, recalcBBoxes=False)
        face = next(f for f in faces if f["name"].getDebugName(1) == "Noto Sans CJK SC")
        face.save(file := WORK / f"{collection.stem}.otf")
        yield str(file), "resources/fonts"


def still_linked(binaries):
    """On Linux, the binaries without the libraries that only unused plugins had brought in."""
    by_name = {Path(name).name: source for name, source, _kind in binaries}
    waiting = [
        Path(name).name
        for name, _source, kind in binaries
        if kind == "EXTENSION" or "/plugins/" in name or name.startswith("libpython")
    ]
    kept = set()
    while waiting:
        name = waiting.pop()
        if name in by_name and name not in kept and not ON_EVERY_DESKTOP.match(name):
            kept.add(name)
            headers = subprocess.check_output(["objdump", "-p", by_name[name]], text=True)
            waiting += re.findall(r"NEEDED\s+(\S+)", headers)
    return [entry for entry in binaries if Path(entry[0]).name in kept]


def used(entries):
    return [entry for entry in entries if not UNUSED.search(Path(entry[0]).as_posix())]


found = Analysis(
    [str(Path(SPECPATH) / "start.py")],
    pathex=[str(ROOT)],
    datas=[(str(ROOT / "resources"), "resources"), *chinese_fonts()],
    hiddenimports=all_modules(),
    excludes=["PySide6.QtNetwork", "fontTools", "readline", "setuptools", "ssl", "tkinter"],
)
binaries, datas = used(found.binaries), used(found.datas)
if LINUX:
    binaries = still_linked(binaries)
    # A link whose library has gone would dangle.
    targets = {name for name, _source, _kind in binaries}
    datas = [entry for entry in datas if entry[2] != "SYMLINK" or entry[1] in targets]

files = [*found.pure, *found.scripts, *binaries, *datas]
sources = [Path(source) for _name, source, kind in files if source and kind != "SYMLINK"]
notice_file = WORK / "THIRD-PARTY-NOTICES.txt"
notice_file.write_text(notices(sources + NOTO * LINUX), encoding="utf-8")
if MACOS:  # nothing may be added to an application once it is signed
    datas.append((notice_file.name, str(notice_file), "DATA"))

modules = PYZ(found.pure)
# A Windows program has a console always or never, so the command line is a second one.
programs = [
    EXE(
        modules,
        found.scripts,
        exclude_binaries=True,
        name=name,
        console=console,
        icon=None if LINUX else ICON,
        upx=False,
    )
    for name, console in [("MVFlow", LINUX)] + [("mvflow-cli", True)] * WINDOWS
]
folder = COLLECT(*programs, binaries, datas, name="MVFlow", upx=False)
if MACOS:
    document = {"CFBundleTypeName": "MVFlow", "CFBundleTypeRole": "Editor"}
    document["CFBundleTypeExtensions"] = ["mvflow", "mvattempt"]
    BUNDLE(
        folder,
        name="MVFlow.app",
        icon=ICON,
        version=VERSION,
        info_plist={"CFBundleDocumentTypes": [document], "CFBundleLocalizations": ["en", "zh_CN"]},
    )
else:
    shutil.copy(notice_file, Path(DISTPATH, "MVFlow"))
