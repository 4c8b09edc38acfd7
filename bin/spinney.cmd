@echo off
rem Runs Spinney on Windows, from the distribution or from a checkout after "mvn package".
rem JAVA_HOME chooses the JVM, and JAVA_OPTS adds to its options.
setlocal
set "SPINNEY_JAR=%~dp0..\spinney.jar"
if not exist "%SPINNEY_JAR%" set "SPINNEY_JAR=%~dp0..\target\spinney.jar"
if not exist "%SPINNEY_JAR%" (
  echo spinney: there is no jar yet; run "mvn package" first 1>&2
  exit /b 1
)
set "SPINNEY_JAVA=java"
if defined JAVA_HOME set "SPINNEY_JAVA=%JAVA_HOME%\bin\java"
"%SPINNEY_JAVA%" %JAVA_OPTS% -jar "%SPINNEY_JAR%" %*
exit /b %ERRORLEVEL%
