@echo off
rem Runs the Payfile command line on Windows. The jar itself reads PAYFILE_PATH.
setlocal DisableDelayedExpansion

set "payfile_jar=%~dp0..\lib\payfile-cli.jar"
if not exist "%payfile_jar%" for %%j in ("%~dp0..\target\payfile-*-cli.jar") do set "payfile_jar=%%~fj"
if not exist "%payfile_jar%" (
  echo payfile: cannot find the jar; in a checkout, run mvn -Dunchecked -DskipTests package 1>&2
  exit /b 2
)

set "payfile_java=java"
if defined JAVA_HOME set "payfile_java=%JAVA_HOME:"=%\bin\java"
"%payfile_java%" -XX:-UsePerfData %JAVA_OPTS% -jar "%payfile_jar%" %*
if %ERRORLEVEL% equ 9009 (
  echo payfile: Java 17 or newer is needed; install it or set JAVA_HOME 1>&2
  exit /b 2
)
exit /b %ERRORLEVEL%
