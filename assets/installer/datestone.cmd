@echo off
rem The datestone command of an installed app. A batch file waits for a program with a window, which a prompt does not.
"%~dp0..\..\Datestone.exe" --cli -- %*
exit /b %errorlevel%
