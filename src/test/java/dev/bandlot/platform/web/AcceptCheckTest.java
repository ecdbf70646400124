package dev.bandlot.platform.web;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bandlot.testing.Answer;
import dev.bandlot.testing.TestMarket;
import org.junit.jupiter.api.Test;

class AcceptCheckTest {

    private final TestMarket market = TestMarket.withSites();

    @Test
    void aRequestWhoseAnswerIsNotAcceptedChangesNothing() {
        market.alice()
                .sendRaw("POST", "/keys/rotate", null, "Accept", "application/xml")
                .expectProblem(406, "application/json");

        assertThat(market.alice().list("/keys")).hasSize(1);
    }

    @Test
    void anAnswerIsTheSameWhateverElseTheClientAccepts() {
        String round = market.openRound();
        Answer answer = market.alice()
                .sendRaw("GET", round, null, "Accept", "application/problem+json, application/yaml, application/json");

        assertThat(answer.header("Content-Type")).startsWith("application/json");
        assertThat(answer.body()).isEqualTo(market.alice().get(round).body());
    }
}
