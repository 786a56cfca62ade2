# Finds a Java runtime and starts either face of Adit. Sourced by the start script of a checkout and of an archive.

fail() {
  printf 'adit: error: %s\n' "$1" >&2
  exit 2
}

# Succeeds where the folder holds Java 21 or newer, and sets JAVA_HOME and java_major.
accept_java() {
  [ -x "$1/bin/java" ] && [ -r "$1/release" ] || return 1
  [ -z "${needs_jdk:-}" ] || [ -x "$1/bin/javac" ] || return 1
  java_major=$(sed -n 's/^JAVA_VERSION="\([0-9]*\).*/\1/p' "$1/release")
  [ "${java_major:-0}" -ge 21 ] || return 1
  export JAVA_HOME="$1"
}

# Looks in JAVA_HOME, on the PATH, then in the usual folders.
find_java() {
  [ -n "${JAVA_HOME:-}" ] && accept_java "$JAVA_HOME" && return
  if java=$(command -v java) && java=$(readlink -f "$java"); then
    accept_java "${java%/bin/java}" && return
  fi
  for folder in /usr/lib/jvm/* /usr/lib64/jvm/* /usr/java/* /opt/java/* /opt/*jdk* /usr/local/*jdk* \
    "${HOME:-}"/.sdkman/candidates/java/* "${HOME:-}"/.jdks/* /opt/homebrew/opt/openjdk*/libexec/openjdk.jdk/Contents/Home \
    /Library/Java/JavaVirtualMachines/*/Contents/Home "${HOME:-}"/Library/Java/JavaVirtualMachines/*/Contents/Home; do
    accept_java "$folder" && return
  done
  fail "no Java 21 or newer was found; install a JDK (for example Temurin 21), or point JAVA_HOME at one"
}

# Succeeds where the arguments ask for the workbench: none, or the name of a deck.
wants_workbench() {
  case ${1:-} in
    '') return 0 ;;
    run | study | serve | python | check | lab | migrate | reference | lsp | help | -*) return 1 ;;
    *.[dD][aA][tT] | *.[fF]3[dD][aA][tT] | *.[fF][iI][sS]) return 0 ;;
    *) [ -f "$1" ] ;;
  esac
}

# The model lives in a few large arrays and a cycle allocates nothing, so a small young generation and a tight old
# one keep the process close to the size of the model.
memory_options="-XX:+UseSerialGC -XX:MaxRAMPercentage=85 -Xms128m -Xmn48m -XX:MinHeapFreeRatio=10 -XX:MarkSweepDeadRatio=0"

# Left to itself, the optimizing compiler spends seconds on set-up code while the kernels wait. So it inlines less,
# and takes other code than the kernels only once that has run 20 times as often as usual.
compiler_options="-XX:FreqInlineSize=100 -XX:Tier4InvocationThreshold=100000 -XX:Tier4MinInvocationThreshold=12000
  -XX:Tier4CompileThreshold=300000 -XX:Tier4BackEdgeThreshold=800000 -XX:CompileCommand=quiet"
# A pattern in place of these names would be matched against every method, at a tenth of a second a run.
for kernel in kernel.VectorArithmetic kernel.VectorReturn kernel.VectorSpectrum material.VectorCap material.VectorHardening \
  multigrid.VectorSmoother; do
  compiler_options="$compiler_options -XX:CompileCommand=CompileThresholdScaling,org.adit.solver.$kernel::*,0.03"
done

terminal_options="$memory_options $compiler_options -XX:-UsePerfData -Xlog:disable -Dguice_bytecode_gen_option=DISABLED"

# Records the classes that a short run loads, once for each Java runtime. Without the record Adit only starts slower.
# record_classes LIB FILE
record_classes() {
  mkdir -p "${2%/*}" 2>/dev/null && [ -w "${2%/*}" ] || return 0
  if [ "$java_major" -ge 25 ]; then record=-XX:AOTCacheOutput; else record=-XX:ArchiveClassesAtExit; fi
  "$JAVA_HOME/bin/java" $terminal_options "$record=$2.$$" -Dadit.training=true -jar "$1/adit.jar" \
    run "$1/training.dat" --out "$2.$$.out" </dev/null >/dev/null 2>&1 || : >"$2.$$"
  mv -f "$2.$$" "$2" 2>/dev/null || : >"$2"
  rm -rf "$2.$$.out" "$2.$$.config"
}

# Python leads, so that a script has the terminal and its signals, and starts 'adit serve' through this script.
# start_python LIB ARGUMENTS...
start_python() {
  package=$1/org.adit.commands.jar
  shift
  python=$(command -v "${ADIT_PYTHON:-python3}") ||
    fail "'${ADIT_PYTHON:-python3}' was not found; install Python 3 with NumPy, or name the interpreter in ADIT_PYTHON"
  ADIT=$(readlink -f "$0") exec "$python" "$package" "$@"
}

# start_terminal LIB CACHE ARGUMENTS...
start_terminal() {
  lib=$1
  if [ "${3:-}" = python ]; then
    shift 3
    start_python "$lib" "$@"
  fi
  classes=$2/classes-$({ echo "$lib"; cat "$JAVA_HOME/release"; } | cksum | tr ' ' -)
  shift 2
  [ -e "$classes" ] && ! [ "$lib/adit.jar" -nt "$classes" ] || record_classes "$lib" "$classes"
  set -- -jar "$lib/adit.jar" "$@"
  if [ -s "$classes" ]; then
    if [ "$java_major" -ge 25 ]; then
      # Code compiled on the profile of the short training run solves a large model a quarter more slowly.
      set -- "-XX:AOTCache=$classes" -XX:+IgnoreUnrecognizedVMOptions -XX:+UnlockDiagnosticVMOptions -XX:-AOTReplayTraining "$@"
    else
      set -- "-XX:SharedArchiveFile=$classes" "$@"
    fi
  fi
  exec "$JAVA_HOME/bin/java" $terminal_options ${ADIT_JAVA_OPTIONS:-} "$@"
}

# Refuses what the workbench could only report after its start.
check_workbench_arguments() {
  for deck; do
    [ -f "$deck" ] || fail "there is no deck '$deck'; give the path of a deck, or see 'adit --help'"
  done
  [ "$(uname)" = Darwin ] || [ -n "${DISPLAY:-}${WAYLAND_DISPLAY:-}" ] ||
    fail "the workbench needs a display; use 'adit run DECK' in a terminal"
}

# start_workbench PRODUCT DECKS...
start_workbench() {
  product=$1
  shift
  options="-XX:+UseParallelGC -XX:MaxRAMPercentage=75 -Dguice_bytecode_gen_option=DISABLED
    --add-modules=jdk.incubator.vector --enable-native-access=ALL-UNNAMED"
  [ "$java_major" -lt 23 ] || options="$options --sun-misc-unsafe-memory-access=allow"
  # SWT's OpenGL canvas speaks GLX, so under Wayland it goes through XWayland.
  if [ "$(uname)" = Darwin ]; then options="$options -XstartOnFirstThread"; else export GDK_BACKEND=x11; fi
  exec "$JAVA_HOME/bin/java" $options ${ADIT_JAVA_OPTIONS:-} \
    -jar "$product"/plugins/org.eclipse.equinox.launcher_*.jar -name Adit "$@"
}
