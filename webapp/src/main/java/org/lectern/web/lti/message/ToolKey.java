package org.lectern.web.lti.message;

import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JOSEObjectType;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.JWSHeader;
import com.nimbusds.jose.crypto.RSASSASigner;
import com.nimbusds.jose.jwk.JWKSet;
import com.nimbusds.jose.jwk.KeyUse;
import com.nimbusds.jose.jwk.RSAKey;
import com.nimbusds.jose.jwk.gen.RSAKeyGenerator;
import com.nimbusds.jwt.JWTClaimsSet;
import com.nimbusds.jwt.SignedJWT;
import java.text.ParseException;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import org.lectern.web.http.Secret;
import org.lectern.web.store.Store;
import org.lectern.web.store.lti.Platform;
import org.lectern.web.store.lti.Platforms;

/**
 * The key with which this site signs. It is made when it is first needed, and kept in the store.
 */
public final class ToolKey {
  private static final Duration LIFETIME = Duration.ofMinutes(5);

  private final Platforms platforms;
  private final Clock clock;

  public ToolKey(Store store) {
    platforms = store.lti().platforms();
    clock = store.clock();
  }

  /** The key set that an LMS reads. It has no private part. */
  public String publicKeys() {
    return new JWKSet(key().toPublicJWK()).toString();
  }

  /** A JWT from this site, as the platform's client, with its times and a unique id. */
  public String sign(Platform platform, JWTClaimsSet.Builder claims) {
    RSAKey key = key();
    // A little in the past, since an LMS whose clock is behind refuses a token from the future.
    Instant issued = clock.instant().minusSeconds(5);
    SignedJWT token =
        new SignedJWT(
            new JWSHeader.Builder(JWSAlgorithm.RS256)
                .type(JOSEObjectType.JWT)
                .keyID(key.getKeyID())
                .build(),
            claims
                .issuer(platform.clientId())
                .claim("iat", issued.getEpochSecond())
                .claim("exp", issued.plus(LIFETIME).getEpochSecond())
                .jwtID(Secret.create())
                .build());
    try {
      token.sign(new RSASSASigner(key));
    } catch (JOSEException e) {
      throw new IllegalStateException("Every JDK can sign with RSA.", e);
    }
    return token.serialize();
  }

  private RSAKey key() {
    try {
      return RSAKey.parse(platforms.toolKey(ToolKey::generate));
    } catch (ParseException e) {
      throw new IllegalStateException("The stored LTI key is damaged.", e);
    }
  }

  private static String generate() {
    try {
      return new RSAKeyGenerator(2048)
          .keyUse(KeyUse.SIGNATURE)
          .algorithm(JWSAlgorithm.RS256)
          .keyIDFromThumbprint(true)
          .generate()
          .toJSONString();
    } catch (JOSEException e) {
      throw new IllegalStateException("Every JDK can make an RSA key.", e);
    }
  }
}
