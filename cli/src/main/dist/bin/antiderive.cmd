@echo off
rem Starts Antiderive. JAVA_HOME chooses the JDK, and JAVA_OPTS adds options for it.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"

rem The optimising compiler does not pay in a short run.
set "QUICK=-XX:TieredStopAtLevel=1"
if "%~1"=="batch" set "QUICK="
if "%~1"=="score" set "QUICK="
if "%~1"=="workbench" set "QUICK="

"%JAVA%" -Xss16m -XX:-UsePerfData -XX:+UseSerialGC %QUICK% %JAVA_OPTS% -jar "%~dp0..\lib\antiderive.jar" %*
exit /b %ERRORLEVEL%
