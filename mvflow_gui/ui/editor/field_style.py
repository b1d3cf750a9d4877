"""The style sheet of Build mode's fields."""

from mvflow_gui.ui.style import current_theme, mixed

_SHEET = """
QLineEdit, QPlainTextEdit {{
    background: {surface}; border: 1px solid {rim}; border-radius: 5px; padding: 3px 4px;
}}
QLineEdit[quiet="true"] {{ border-color: transparent; font-weight: bold; }}
QLineEdit[quiet="true"]:hover {{ border-color: {rim}; }}
QLineEdit:focus, QLineEdit[quiet="true"]:focus, QPlainTextEdit:focus {{
    border: 2px solid {accent}; padding: 2px 3px;
}}
QLineEdit[refused="true"], QLineEdit[refused="true"]:focus, QPlainTextEdit[refused="true"] {{
    border: 2px dashed {bad}; padding: 2px 3px;
}}
QComboBox {{ combobox-popup: 0; }}
QLabel#caption {{ background: {ink}; color: {surface}; border-radius: 5px; padding: 3px 7px; }}
QLabel#caption[refused="true"] {{ background: {bad}; }}
QToolButton[quiet="true"] {{ background: transparent; border-color: transparent; padding: 1px; }}
QToolButton[quiet="true"]:hover {{ background: {hover}; }}
QToolButton[quiet="true"]:focus {{ border-color: {accent}; }}
QToolButton::menu-indicator {{ image: none; }}
"""


def field_style_sheet() -> str:
    theme = current_theme()
    return _SHEET.format(
        **theme._asdict(),
        rim=mixed(theme.line, theme.ink, 0.2).name(),
        hover=mixed(theme.surface, theme.ink, 0.12).name(),
    )
