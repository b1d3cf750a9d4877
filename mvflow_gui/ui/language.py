"""The window's language: ours, and that of Qt's own buttons and dialogs."""

import os

from PySide6.QtCore import QCoreApplication, QLibraryInfo, QLocale, QTranslator

from mvflow_gui import i18n


def _system_language() -> str:
    """The system's language. Qt is asked where no locale variable is set, as on macOS."""
    if any(os.environ.get(name) for name in ("LANGUAGE", "LC_ALL", "LC_MESSAGES", "LANG")):
        return i18n.system_language()
    return "zh" if QLocale.system().uiLanguages()[0].startswith("zh") else "en"


def apply_language(choice: str) -> None:
    """Use "en", "zh" or "system" for all texts that are made from now on."""
    i18n.set_language(_system_language() if choice == "system" else choice)
    app = QCoreApplication.instance()
    assert app
    translator = app.findChild(QTranslator, "qtbase")
    if i18n.language() == "zh":
        if translator is None:
            translator = QTranslator(app)
            translator.setObjectName("qtbase")
            folder = QLibraryInfo.path(QLibraryInfo.LibraryPath.TranslationsPath)
            translator.load("qtbase_zh_CN", folder)
        app.removeTranslator(translator)
        app.installTranslator(translator)
    elif translator:
        app.removeTranslator(translator)
