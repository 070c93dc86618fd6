package org.lectern.web.http;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NetworkListTest {
  @ParameterizedTest
  @CsvSource({
    "192.0.2.77, true",
    "192.0.2.77:4711, true",
    "::ffff:192.0.2.77, true",
    "192.0.3.1, false",
    "198.51.100.7, true",
    "198.51.100.8, false",
    "2001:db8:0:0:0:0:0:1, true",
    "[2001:db8::1]:443, true",
    "2001:db9::1, false",
    "unknown, false",
    "'', false"
  })
  void admitsOnlyTheAddressesOfItsNetworks(String address, boolean admitted) {
    assertThat(NetworkList.of(" 192.0.2.9/24,198.51.100.7;\n2001:db8::/32").admits(address))
        .isEqualTo(admitted);
  }

  @ParameterizedTest
  @ValueSource(strings = {"10.1", "10", "192.0.2.0/33", "192.0.2.256", "example.edu", "/24", "*"})
  void namesAnEntryThatIsNoNetwork(String entry) {
    assertThat(NetworkList.of("192.0.2.0/24 " + entry).unreadable()).contains(entry);
  }
}
