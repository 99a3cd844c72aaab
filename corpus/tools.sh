# Builds what corpus/benchmark and corpus/fuzz run, when a source is newer. They set $root;
# this sets $java and $classpath.

java=${JAVA_HOME:+$JAVA_HOME/bin/}java
tools=$root/corpus/target/quick
classpath="$tools/classes:$tools/dependency/*"

if [ ! -f "$tools/built" ] || [ -n "$(find "$root/pom.xml" "$root"/*/pom.xml "$root"/*/src/main -newer "$tools/built")" ]; then
  echo "building..." >&2
  rm -rf "$root"/*/target/quick
  mkdir -p "$tools"
  touch "$tools/started"
  (cd "$root" && MAVEN_OPTS="-XX:TieredStopAtLevel=1 -XX:+UseSerialGC ${MAVEN_OPTS:-}" \
    mvn --batch-mode --quiet -Dquick -Ptools package </dev/null >"$tools/build.log" 2>&1) || {
    cat "$tools/build.log" >&2
    exit 1
  }
  mv "$tools/started" "$tools/built"
fi
