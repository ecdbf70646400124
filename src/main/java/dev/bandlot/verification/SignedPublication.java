package dev.bandlot.verification;

/** The signature is public from the moment of publication. The statement is only in the audit export. */
public record SignedPublication(Publication statement, String signature) {}
