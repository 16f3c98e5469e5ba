@echo off
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
"%JAVA%" -Dguice_bytecode_gen_option=DISABLED "-Dwsn.home=%~dp0." %JAVA_OPTS% -jar "%~dp0lib\wsn.jar" %*
exit /b %ERRORLEVEL%
