@echo off
rem Starts Adit from an unpacked archive: the workbench, or a command in the terminal. Needs Java 21 or newer.
setlocal
set "BIN="
if defined JAVA_HOME set "BIN=%JAVA_HOME%\bin\"
set "MAJOR=0"
for /f "tokens=2 delims=.- " %%v in ('""%BIN%java" --version" 2^>nul ^| findstr /b "java openjdk"') do set "MAJOR=%%v"
if %MAJOR% lss 21 (
  echo adit: error: no Java 21 or newer was found; install one, or point JAVA_HOME at it 1>&2
  exit /b 2
)
if "%~1"=="" goto workbench
if /i "%~1"=="python" goto python
for %%c in (run study serve check lab migrate reference lsp help) do if /i "%~1"=="%%c" goto terminal
if exist "%~1" goto workbench

:terminal
"%BIN%java" -XX:+UseSerialGC -XX:MaxRAMPercentage=85 -Xms128m -Xmn48m -XX:MinHeapFreeRatio=10 -XX:MarkSweepDeadRatio=0 ^
  -XX:FreqInlineSize=100 -XX:Tier4InvocationThreshold=100000 -XX:Tier4MinInvocationThreshold=12000 ^
  -XX:Tier4CompileThreshold=300000 -XX:Tier4BackEdgeThreshold=800000 -XX:CompileCommand=quiet ^
  "-XX:CompileCommand=CompileThresholdScaling,org.adit.solver.kernel.VectorArithmetic::*,0.03" ^
  "-XX:CompileCommand=CompileThresholdScaling,org.adit.solver.kernel.VectorReturn::*,0.03" ^
  "-XX:CompileCommand=CompileThresholdScaling,org.adit.solver.kernel.VectorSpectrum::*,0.03" ^
  "-XX:CompileCommand=CompileThresholdScaling,org.adit.solver.material.VectorCap::*,0.03" ^
  "-XX:CompileCommand=CompileThresholdScaling,org.adit.solver.material.VectorHardening::*,0.03" ^
  "-XX:CompileCommand=CompileThresholdScaling,org.adit.solver.multigrid.VectorSmoother::*,0.03" ^
  -Dguice_bytecode_gen_option=DISABLED %ADIT_JAVA_OPTIONS% -jar "%~dp0lib\adit.jar" %*
exit /b %ERRORLEVEL%

:python
if not defined ADIT_PYTHON set "ADIT_PYTHON=python"
set "ADIT=%~f0"
set "WORDS=%*"
"%ADIT_PYTHON%" "%~dp0lib\org.adit.commands.jar" %WORDS:~6%
exit /b %ERRORLEVEL%

:workbench
for %%j in ("%~dp0workbench\plugins\org.eclipse.equinox.launcher_*.jar") do set "LAUNCHER=%%~j"
start "Adit" "%BIN%javaw" -XX:+UseParallelGC -XX:MaxRAMPercentage=75 -Dguice_bytecode_gen_option=DISABLED ^
  --add-modules=jdk.incubator.vector --enable-native-access=ALL-UNNAMED %ADIT_JAVA_OPTIONS% ^
  -jar "%LAUNCHER%" -name Adit %*
