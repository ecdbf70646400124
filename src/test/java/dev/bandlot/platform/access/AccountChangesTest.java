package dev.bandlot.platform.access;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bandlot.testing.Answer;
import dev.bandlot.testing.Client;
import dev.bandlot.testing.TestService;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class AccountChangesTest {
    private static final String DETAILS = """
            {'name': 'Alder', 'legalName': 'Alder Mobile Ltd', 'address': '1 Quay Street\\nHamburg',
             'contactEmail': 'licences@example.org', 'registrationNumber': 'HRB 4711'}""";

    private final Client regulator = TestService.shared().regulator();
    private final Client broker = regulator.newAccount("/brokers");
    private final String account = "/accounts/" + broker.id();

    @Test
    void theContactDetailsAreForTheAccountTheRegulatorAndAuditors() {
        regulator.patch(account, DETAILS).expect(200);

        for (Client trusted : List.of(broker, regulator, regulator.newAccount("/auditors"))) {
            assertThat(trusted.get(account).text("address")).isEqualTo("1 Quay Street\nHamburg");
        }
        assertThat(broker.get("/me").text("registrationNumber")).isEqualTo("HRB 4711");
        Client observer = regulator.newAccount("/observers");
        for (Client other : List.of(regulator.newAccount("/brokers"), observer)) {
            assertThat(other.get(account).body())
                    .contains("Alder Mobile Ltd")
                    .doesNotContain("Quay", "example.org", "4711");
            assertThat(other.list("/brokers?limit=10000").toString()).doesNotContain("Quay", "example.org", "HRB");
        }
        assertThat(observer.list("/audit-log?subject=" + broker.id()).toString())
                .contains("broker-changed", "Alder Mobile Ltd", "contactEmail")
                .doesNotContain("Quay", "example.org", "HRB");
        broker.get("/accounts/" + observer.id()).expectProblem(403);
    }

    @Test
    void nullClearsAFieldAndAChangeOfNothingIsNotLogged() {
        regulator.patch(account, DETAILS).expect(200);
        regulator.patch(account, DETAILS).expect(200);

        JsonNode after = regulator
                .patch(account, "{'address': null, 'name': null}")
                .expect(200)
                .json();

        assertThat(after.has("address")).isFalse();
        assertThat(after.get("name").asString()).isEqualTo("Alder");
        assertThat(after.get("contactEmail").asString()).isEqualTo("licences@example.org");
        assertThat(regulator.list("/audit-log?subject=" + broker.id(), "action"))
                .containsExactly("broker-created", "broker-changed", "broker-changed");
    }

    @Test
    void faultyDetailsAreRefusedWhole() {
        Answer refused = regulator
                .patch(
                        account,
                        "{'name': 'New', 'legalName': ' ', 'address': 'a\\u0000b', 'contactEmail': 'a@b.org, c@d.org', 'group': ''}")
                .expectProblem(422);

        assertThat(refused.faultyFields()).containsExactly("legalName", "address", "contactEmail", "group");
        assertThat(broker.get("/me").text("name")).isEqualTo("Test account");
        broker.patch(account, "{'group': null}").expectProblem(403);
        regulator.patch("/accounts/" + UUID.randomUUID(), "{}").expectProblem(404);
        regulator
                .patch("/accounts/" + regulator.newAccount("/observers").id(), "{'group': 'Elm'}")
                .expectProblem(422, "only to a broker");
    }

    @Test
    void aGroupHasOneSpelling() {
        regulator.patch(account, "{'group': 'Elm Holdings'}").expect(200);

        regulator
                .patch("/accounts/" + regulator.newAccount("/brokers").id(), "{'group': 'elm holdings '}")
                .expectProblem(422, "'Elm Holdings'");
        regulator.patch(account, "{'group': 'ELM Holdings'}").expect(200);
    }
}
