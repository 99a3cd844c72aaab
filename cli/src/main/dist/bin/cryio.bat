@echo off
rem Runs an unpacked release of cryio. It needs only a Java runtime, 17 or later.
setlocal
set "CRYIO_JAVA=java"
if defined JAVA_HOME set "CRYIO_JAVA=%JAVA_HOME%\bin\java"
"%CRYIO_JAVA%" -XX:+UseSerialGC -Xms64m -XX:MaxNewSize=48m -Dfile.encoding=UTF-8 %CRYIO_JAVA_OPTS% -jar "%~dp0..\lib\cryio.jar" %*
exit /b %ERRORLEVEL%
