@echo off
rem Sets Larzeh up on first use, serves it on the local network and opens the browser. See docs/install.md.
setlocal
chcp 65001 >nul
cd /d "%~dp0"
set "OWN_PYTHON=.venv\Scripts\python.exe"
rem The mark is a copy of pyproject.toml, so a newer version in this folder is installed afresh.
if not exist "%OWN_PYTHON%" goto find_python
"%OWN_PYTHON%" -c "import filecmp, sys; sys.exit(not filecmp.cmp('pyproject.toml', '.venv/installed', False))" 2>nul
if not errorlevel 1 goto serve
goto install

:find_python
set "PYTHON=py -3"
%PYTHON% -c "import sys; sys.exit(sys.version_info < (3, 11))" 2>nul
if not errorlevel 1 goto make_environment
set "PYTHON=python"
%PYTHON% -c "import sys; sys.exit(sys.version_info < (3, 11))" 2>nul
if not errorlevel 1 goto make_environment
echo Larzeh needs Python 3.11 or later. Install it from python.org, and open start.bat again.
goto failed

:make_environment
%PYTHON% -m venv .venv
if errorlevel 1 goto failed

:install
echo Setting Larzeh up. This takes a few minutes, once.
set "SOURCE=-c constraints.txt ."
if exist wheels set "SOURCE=--no-index --find-links wheels --upgrade larzeh"
"%OWN_PYTHON%" -m pip install --disable-pip-version-check %SOURCE%
if errorlevel 1 goto not_installed
copy /y pyproject.toml .venv\installed >nul

:serve
echo Keep this window open while Larzeh is in use. Closing it stops the server.
"%OWN_PYTHON%" -P -m app serve --lan --open %*
if errorlevel 1 goto failed
exit /b 0

:not_installed
echo The set-up failed. With no network, put a folder of wheels beside start.bat: see docs\install.md.

:failed
pause
exit /b 1
