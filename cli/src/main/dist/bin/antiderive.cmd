@echo off
rem Starts Antiderive. JAVA_HOME chooses the JDK, and JAVA_OPTS adds options for it.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
set "OPTIONS=-XX:TieredStopAtLevel=1 -XX:CompileThresholdScaling=0.15 -XX:MaxTenuringThreshold=1 -Xss16m -XX:-UsePerfData"
set "CHOSEN=%JAVA_OPTS% %JAVA_TOOL_OPTIONS% %JDK_JAVA_OPTIONS% %_JAVA_OPTIONS%"
rem The JVM does not start with two collectors.
set CHOSEN | findstr /r /c:"-XX:+Use[A-Za-z0-9]*GC" >nul || set "OPTIONS=%OPTIONS% -XX:+UseSerialGC"
"%JAVA%" %OPTIONS% %JAVA_OPTS% -jar "%~dp0..\lib\antiderive.jar" %*
exit /b %ERRORLEVEL%
