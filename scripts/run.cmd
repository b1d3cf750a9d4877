@echo off
rem Opens the window, after installing whatever is missing. Arguments go to mvflow.
setlocal
rem Not in the checkout: PySide6's files could pass the limit of 260 characters to a path.
rem Nor in AppData, which the Microsoft Store's Python redirects.
set "VENV=%USERPROFILE%\.mvflow\venv"
set "VENV_PYTHON=%VENV%\Scripts\python.exe"
set "IS_RECENT=import sys; sys.exit(sys.version_info.minor in range(11))"

"%VENV_PYTHON%" -c "import pip" >nul 2>&1 && goto install
if defined PYTHON call :make_environment "%PYTHON%" && goto install
call :make_environment py -3 && goto install
call :make_environment python && goto install
echo MVFlow: Python 3.11 or later is needed. Install it, or name it: set PYTHON=C:\path\to\python.exe 1>&2
goto failed

:install
"%VENV_PYTHON%" "%~dp0install.py" || goto failed
"%VENV_PYTHON%" -P -m mvflow_gui %*
exit /b %errorlevel%

:make_environment
call %* -c "%IS_RECENT%" >nul 2>&1 || exit /b 1
echo MVFlow: making a Python environment in "%VENV%" 1>&2
call %* -m venv --clear "%VENV%"
exit /b %errorlevel%

:failed
rem After a double-click the console would close before the message is read.
if "%~1"=="" pause
exit /b 1
