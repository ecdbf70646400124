package dev.bandlot.platform.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bandlot.testing.Answer;
import dev.bandlot.testing.Client;
import dev.bandlot.testing.TestMarket;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EmptyFormTest {

    @ParameterizedTest
    @ValueSource(
            strings = {
                "application/x-www-form-urlencoded",
                "multipart/form-data; boundary=x",
                "text/plain;charset=UTF-8"
            })
    void anEmptyFormIsNoBodyButAFilledOneIsNeverIgnored(String type) {
        TestMarket market = TestMarket.create(TestMarket.RULES);
        String round = market.openRound();

        post(market.alice(), "/keys/rotate", type, "{\"overlap\": \"PT1H\"}").expectProblem(415);
        post(market.alice(), "/keys/rotate", type, "").expect(201);
        post(market.regulator(), round + "/retry", type, "").expectProblem(409);
        assertThat(post(market.regulator(), round + "/cancel", type, "")
                        .expect(200)
                        .text("state"))
                .isEqualTo("cancelled");
    }

    private static Answer post(Client client, String path, String type, String body) {
        return client.sendRaw("POST", path, body.getBytes(UTF_8), "Content-Type", type);
    }
}
