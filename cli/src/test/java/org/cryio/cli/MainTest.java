package org.cryio.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class MainTest {
  @Test
  void anUnreadableInputGivesAnErrorRow() {
    Cli.Result result = new Cli().run("parse", "--jsonl", "/no/such/file");
    assertThat(result.status()).isEqualTo(1);
    assertThat(result.json().at("/error/code").asString()).isEqualTo("cannot-read");
  }
}
