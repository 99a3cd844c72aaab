/** A tool that uses cryio from the module path. */
module org.example.consumer {
  requires org.cryio;
}
