@echo off
rem Starts Lugger. JAVA_HOME chooses the Java, and JAVA_OPTS gives it flags such as -Xmx8g.
setlocal
set "LUGGER_JAVA=java"
if defined JAVA_HOME set "LUGGER_JAVA=%JAVA_HOME%\bin\java"
"%LUGGER_JAVA%" %JAVA_OPTS% -cp "%~dp0..\lib\*" org.lugger.cli.Main %*
exit /b %ERRORLEVEL%
