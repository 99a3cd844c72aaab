# Starts the JVM for both launchers, which set $jar and a $cache folder.
# It runs before every command, so it starts no other process unless it must.

java=${JAVA_HOME:+$JAVA_HOME/bin/java}
[ -x "$java" ] || java=$(command -v java) || {
  echo "cryio: Java 17 or later is needed; put java on PATH or set JAVA_HOME" >&2
  exit 1
}

# In any other locale Java 17 cannot open a file with an accent in its name.
if [ -d /usr/lib/locale/C.utf8 ] || [ -d /usr/lib/locale/C.UTF-8 ]; then
  export LC_ALL=C.UTF-8
fi

terminals=
if [ -t 1 ]; then terminals=out; fi
if [ -t 2 ]; then terminals=$terminals,err; fi

# The JVM's own warnings would go to standard output, among the results.
jvm="-Xlog:disable -XX:-UsePerfData -Xms64m -XX:MaxNewSize=48m -Dfile.encoding=UTF-8"
case ${CRYIO_JAVA_OPTS:-}${JAVA_TOOL_OPTIONS:-}${JDK_JAVA_OPTIONS:-} in
  *+Use*GC*) ;;
  *) jvm="$jvm -XX:+UseSerialGC" ;;
esac

# Most commands are short or have no hot spot: even over 1 GB of logs or 10,000 decks, the
# optimising compiler costs more than it saves.
case ${1:-} in
  import | immigrate | archive | symmetry | plot) ;;
  *) jvm="$jvm -XX:TieredStopAtLevel=1" ;;
esac

# A class-data archive halves the start-up. It fits one jar and one JVM, and is made once for them.
# Where it cannot be made or does not fit, the JVM starts without it.
identity=$(printf %s "$java $jar" | cksum)
classes=$cache/${identity%% *}.jsa
if { [ ! -e "$classes" ] || [ "$jar" -nt "$classes" ] || [ "$java" -nt "$classes" ]; } &&
  mkdir -p "$cache" 2>/dev/null && [ -w "$cache" ]; then
  {
    "$java" $jvm -XX:DumpLoadedClassList="$classes.$$.list" -cp "$jar" org.cryio.cli.Warmup &&
      "$java" -Xshare:dump -XX:SharedClassListFile="$classes.$$.list" \
        -XX:SharedArchiveFile="$classes.$$" -cp "$jar"
  } </dev/null >/dev/null 2>&1 || rm -f "$classes.$$"
  rm -f "$classes.$$.list"
  touch "$classes.$$" && mv -f "$classes.$$" "$classes" || true
fi
if [ -s "$classes" ]; then sharing=-XX:SharedArchiveFile=$classes; else sharing=-Xshare:auto; fi

set -f
exec "$java" $jvm "$sharing" -Dcryio.terminals="$terminals" ${CRYIO_JAVA_OPTS:-} -jar "$jar" "$@"
