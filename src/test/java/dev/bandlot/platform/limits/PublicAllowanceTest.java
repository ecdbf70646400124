package dev.bandlot.platform.limits;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.springframework.mock.web.MockHttpServletRequest;

class PublicAllowanceTest {

    private final PublicAllowance allowance = new PublicAllowance(new PublicSettings(1, 5000, 1, 200));

    @Test
    void aLargeAnswerOverdrawsItsAddressOnceAndOthersGoOn() {
        allowance.spendBytes(from("192.0.2.1"), 1L << 30);

        assertThatThrownBy(() -> allowance.spendBytes(from("192.0.2.1"), 1L << 30))
                .hasMessageStartingWith("Your address");
        assertThatThrownBy(() -> allowance.admit(from("::ffff:192.0.2.1"))).hasMessageStartingWith("Your address");
        allowance.admit(from("192.0.2.2"));
    }

    @Test
    void manyAddressesShareOneBucket() {
        allowance.spendBytes(from("192.0.2.1"), 1L << 30);
        allowance.spendBytes(from("192.0.2.2"), 1L << 30);

        assertThatThrownBy(() -> allowance.admit(from("192.0.2.3"))).hasMessageStartingWith("Its visitors together");
    }

    private static MockHttpServletRequest from(String address) {
        MockHttpServletRequest request = new MockHttpServletRequest();
        request.setRemoteAddr(address);
        return request;
    }
}
