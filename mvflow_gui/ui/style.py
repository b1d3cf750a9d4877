"""The palette and style sheet of the window's widgets, from the same theme as the canvas."""

from PySide6.QtCore import Qt
from PySide6.QtGui import QColor, QGuiApplication, QPalette
from PySide6.QtWidgets import QApplication

from mvflow_gui.figure.theme import THEMES, Theme, blend
from mvflow_gui.painting.fonts import font

_current = THEMES["light"]

_SHEET = """
QFrame#card {{ background: {surface}; border: 1px solid {line}; border-radius: 8px; }}
QFrame#topbar {{ background: {surface}; border: none; border-bottom: 1px solid {line}; }}
QMenuBar {{ background: {surface}; color: {ink}; }}
QMenuBar::item:selected {{ background: {button}; }}
QLabel[role="muted"] {{ color: {muted}; }}
QLabel[role="heading"] {{ font-weight: bold; }}
QLabel[role="error"] {{ color: {bad}; }}
QLabel#notice {{ background: {ink}; color: {surface}; border-radius: 6px; padding: 8px 14px; }}
QPushButton, QToolButton {{
    background: {button}; color: {ink}; border: 2px solid {rim}; border-radius: 6px; outline: none;
}}
QPushButton {{ padding: 4px 11px; }}
QToolButton {{ padding: 3px; }}
QPushButton:hover, QToolButton:hover {{ background: {hover}; }}
QPushButton:pressed, QToolButton:pressed {{ background: {pressed}; }}
QPushButton:flat {{ background: transparent; border-color: transparent; padding: 4px 6px; }}
QPushButton:flat:hover {{ background: {button}; }}
QPushButton:checked, QToolButton:checked, QPushButton[primary="true"], QPushButton:default {{
    background: {ink}; color: {surface}; border-color: {ink};
}}
QPushButton:focus, QToolButton:focus, QPushButton:flat:focus {{ border-color: {accent}; }}
QPushButton:disabled, QToolButton:disabled, QPushButton[primary="true"]:disabled {{
    background: {button}; color: {faint}; border-color: {button};
}}
QPushButton#dropdown::menu-indicator {{ image: none; width: 0; }}
QTabWidget::pane {{ border: none; }}
QTabBar::tab {{
    background: transparent; color: {muted}; padding: 4px 7px; border: none;
    border-bottom: 2px solid transparent;
}}
QTabBar::tab:selected {{ color: {ink}; border-bottom-color: {ink}; }}
QTabBar::tab:selected:focus {{ border-bottom-color: {accent}; }}
QScrollArea, QScrollArea > QWidget > QWidget#side {{ background: transparent; border: none; }}
QSplitter::handle {{ background: transparent; }}
QToolTip {{ background: {surface}; color: {ink}; border: 1px solid {muted}; padding: 4px; }}
"""


def current_theme() -> Theme:
    return _current


def mixed(first: str, second: str, share: float) -> QColor:
    """The colour that lies this share of the way from the first to the second."""
    return QColor(blend(first, second, share))


def lit_background() -> QColor:
    """The colour behind a highlighted row or term. Ink and variety colours stay legible on it."""
    return mixed(_current.surface, _current.highlight, 0.55)


def theme_named(choice: str) -> Theme:
    """The theme for a preference; "system" follows the desktop's light or dark scheme."""
    if choice == "system":
        dark = QGuiApplication.styleHints().colorScheme() == Qt.ColorScheme.Dark
        choice = "dark" if dark else "light"
    return THEMES[choice]


def _palette(theme: Theme) -> QPalette:
    role = QPalette.ColorRole
    palette = QPalette(mixed(theme.surface, theme.ink, 0.07), QColor(theme.window))
    for roles, color in (
        ((role.Base, role.ToolTipBase, role.HighlightedText), QColor(theme.surface)),
        ((role.WindowText, role.Text, role.ButtonText, role.ToolTipText), QColor(theme.ink)),
        ((role.Highlight, role.Accent, role.Link), QColor(theme.accent)),
        ((role.PlaceholderText,), QColor(theme.muted)),
        ((role.AlternateBase,), QColor(theme.window)),
    ):
        for each in roles:
            palette.setColor(each, color)
    for each in (role.WindowText, role.Text, role.ButtonText):
        palette.setColor(QPalette.ColorGroup.Disabled, each, mixed(theme.surface, theme.ink, 0.4))
    return palette


def _font_size() -> int:
    """The font's size in pixels: larger on a taller screen, which is projected no larger."""
    height = QGuiApplication.primaryScreen().size().height()
    return 17 if height >= 1050 else 15 if height >= 880 else 14


def apply_theme(theme: Theme) -> None:
    """Restyle the application. Widgets that copied a colour must be made again."""
    global _current
    _current = theme
    app = QApplication.instance()
    assert isinstance(app, QApplication)
    button = mixed(theme.surface, theme.ink, 0.08).name()
    sheet = _SHEET.format(
        surface=theme.surface,
        line=theme.line,
        ink=theme.ink,
        muted=theme.muted,
        bad=theme.bad,
        accent=theme.accent,
        button=button,
        rim=theme.ink if theme.name == "contrast" else button,
        hover=mixed(theme.surface, theme.ink, 0.15).name(),
        pressed=mixed(theme.surface, theme.ink, 0.25).name(),
        faint=mixed(theme.surface, theme.ink, 0.4).name(),
    )
    if sheet == app.styleSheet():
        return
    if not app.styleSheet():
        base = font(_font_size(), False)
        base.clearFeatures()  # so that English keeps its own ellipsis
        base.setPixelSize(_font_size())
        app.setFont(base)
    app.setPalette(_palette(theme))
    app.setStyleSheet(sheet)
