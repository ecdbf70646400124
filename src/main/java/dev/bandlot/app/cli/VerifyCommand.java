package dev.bandlot.app.cli;

import dev.bandlot.auction.InvalidInputException;
import dev.bandlot.formats.json.StrictJson;
import dev.bandlot.mechanism.ClearingException;
import dev.bandlot.mechanism.Verdict;
import dev.bandlot.verification.AuditExport;
import dev.bandlot.verification.CertificateCheck;
import dev.bandlot.verification.ExportCheck;
import dev.bandlot.verification.InclusionProof;
import dev.bandlot.verification.Receipt;
import dev.bandlot.verification.ReceiptCheck;
import dev.bandlot.verification.SignedClosing;
import dev.bandlot.verification.SignedDrop;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.io.UncheckedIOException;
import java.time.Clock;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "verify",
        description =
                "Checks a round's audit export, a lease's certificate, or that the bid on a receipt was counted. Needs no service. Exits with 1 if a check fails.")
final class VerifyCommand extends TerminalCommand {

    /** Enough of a file to tell a certificate from an export, which can be too large to hold twice. */
    private static final int RECOGNISED_BYTES = 1 << 16;

    @Parameters(
            arity = "0..1",
            paramLabel = "FILE",
            description = "A round's audit export or a lease's certificate, plain or gzip; - is standard input.")
    private @Nullable String exportFile;

    @Option(
            names = "--receipt",
            paramLabel = "FILE",
            description = "A bid's receipt, to check against --proof or the export.")
    private @Nullable String receiptFile;

    @Option(names = "--proof", paramLabel = "FILE", description = "That bid's inclusion proof.")
    private @Nullable String proofFile;

    @Option(
            names = "--public-key",
            paramLabel = "HEX",
            description = "The service's key as you know it. Without it, the files' own is trusted.")
    private @Nullable String publicKey;

    @Option(names = "--quick", description = "Checks the signatures, hashes and arithmetic, and does no search.")
    private boolean quick;

    @Mixin
    private SolverOptions solver = new SolverOptions();

    /** The file to blame for bad input. */
    private String reading = "";

    @Override
    int run(Terminal terminal) {
        if (receiptFile == null ? exportFile == null || proofFile != null : exportFile == null && proofFile == null) {
            terminal.err()
                    .println(
                            "Give an export, or --receipt with --proof, an export or both. A certificate is checked alone.");
            return Commands.BAD_INPUT;
        }
        try {
            Receipt receipt = read(terminal, receiptFile, Receipt.class);
            InclusionProof proof = read(terminal, proofFile, InclusionProof.class);
            Object document = readDocument(terminal);
            return document instanceof CertificateCheck certificate
                    ? verifyCertificate(terminal, certificate)
                    : verify(terminal, receipt, proof, (AuditExport) document);
        } catch (InvalidInputException e) {
            int exitCode = terminal.refuse(reading, e);
            if (isOfALaterRelease(e)) {
                terminal.err().println("If a later release made this file, please upgrade Bandlot to check it.");
            }
            return exitCode;
        } catch (ClearingException e) {
            terminal.println("NOT VERIFIED: the search could not be finished: " + e.getMessage());
            return Commands.FAILED;
        }
    }

    /** A file of the wrong kind lacks fields too, while a later release only adds some. */
    private static boolean isOfALaterRelease(InvalidInputException refusal) {
        return refusal.problems().stream()
                        .noneMatch(problem -> problem.message().equals("is required"))
                && refusal.problems().stream()
                        .anyMatch(problem -> problem.message().startsWith("unknown"));
    }

    private int verify(
            Terminal terminal,
            @Nullable Receipt receipt,
            @Nullable InclusionProof proof,
            @Nullable AuditExport export) {
        SignedClosing closing = export != null
                ? export.closing()
                : Objects.requireNonNull(proof).closing();
        String key = publicKey != null ? publicKey : receipt != null ? receipt.publicKey() : closing.publicKey();
        VerdictReport report = export == null ? null : new VerdictReport(export, check(export, key));
        Set<String> faults = new LinkedHashSet<>(
                report == null ? List.of() : report.verdict().faults());
        if (receipt != null && export != null) {
            faults.addAll(ReceiptCheck.faults(receipt, export, key));
        }
        if (receipt != null && proof != null) {
            faults.addAll(ReceiptCheck.faults(receipt, proof, key));
            if (!proof.closing().statement().equals(closing.statement())) {
                faults.add("closing: the proof's and the export's differ");
            }
        }
        if (!faults.isEmpty()) {
            terminal.println("FAILED: round " + closing.statement().round());
            faults.forEach(fault -> printIndented(terminal, fault));
            if (report != null && !report.verdict().faults().isEmpty()) {
                report.ofFailure().forEach(line -> printIndented(terminal, line));
            }
            return Commands.FAILED;
        }
        terminal.println("VERIFIED: round " + closing.statement().round());
        if (report != null) {
            report.ofSuccess().forEach(line -> printIndented(terminal, line));
        }
        if (receipt != null) {
            printIndented(terminal, "The bid of site '" + receipt.site() + "' " + fateOf(receipt, proof, export));
        }
        terminal.println("Compare these with what the service published at the time:");
        terminal.println("  public key  " + key);
        terminal.println("  commitment  " + closing.statement().commitment());
        terminal.println("  bid root    " + closing.statement().bidRoot());
        if (export != null && export.publication().salt() != null) {
            terminal.println("  signature   " + export.signature());
        }
        return 0;
    }

    private int verifyCertificate(Terminal terminal, CertificateCheck check) {
        if (receiptFile != null) {
            throw new InvalidInputException(
                    "", "is a certificate, and a receipt is checked against a proof or an export");
        }
        String key = publicKey != null ? publicKey : check.namedKey();
        List<String> faults = check.faults(key);
        if (!faults.isEmpty()) {
            terminal.println("FAILED: lease certificate");
            faults.forEach(fault -> printIndented(terminal, fault));
            return Commands.FAILED;
        }
        CertificateReport report =
                new CertificateReport(check.certificate(), Clock.systemUTC().instant());
        terminal.println(Terminal.printable(report.headline()));
        report.facts().forEach(line -> printIndented(terminal, line));
        report.caveat().forEach(terminal::println);
        if (publicKey == null) {
            terminal.println(
                    "Without --public-key this trusted the file's own key, and anyone can sign with a key of their own.");
        }
        terminal.println("Compare these with what the service has published:");
        report.publishedFigures(key).forEach(line -> printIndented(terminal, line));
        return 0;
    }

    /** An {@link AuditExport} or a {@link CertificateCheck}. Standard input can be read only once, so its start is put back. */
    private @Nullable Object readDocument(Terminal terminal) {
        if (exportFile == null) {
            return null;
        }
        reading = exportFile;
        return terminal.read(exportFile, source -> {
            try {
                byte[] start = source.readNBytes(RECOGNISED_BYTES);
                InputStream whole = new SequenceInputStream(new ByteArrayInputStream(start), source);
                return CertificateCheck.recognises(start)
                        ? new CertificateCheck(whole)
                        : StrictJson.read(whole, AuditExport.class);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
    }

    private Verdict check(AuditExport export, String key) {
        return quick
                ? ExportCheck.verifyQuickly(export, key, solver.toClearingOptions())
                : ExportCheck.verify(export, key, solver.toClearingOptions());
    }

    private static void printIndented(Terminal terminal, String line) {
        terminal.println("  " + Terminal.printable(line));
    }

    private static String fateOf(Receipt receipt, @Nullable InclusionProof proof, @Nullable AuditExport export) {
        SignedDrop drop = export != null
                ? export.dropOf(receipt.hash()).orElse(null)
                : Objects.requireNonNull(proof).dropped();
        if (drop != null) {
            return "took no part. It " + drop.statement().inWords();
        }
        boolean setAside = export != null
                ? export.setAside().contains(receipt.bid())
                : Boolean.TRUE.equals(Objects.requireNonNull(proof).setAside());
        return "is among the final bids" + (setAside ? ", but was set aside as an incumbent's." : ".");
    }

    private <T> @Nullable T read(Terminal terminal, @Nullable String file, Class<T> type) {
        if (file == null) {
            return null;
        }
        reading = file;
        return terminal.read(file, source -> StrictJson.read(source, type));
    }
}
