package dev.bandlot.verification;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Checks that the bid on a receipt is among its round's final bids, or that a signed record says why it is not. */
public final class ReceiptCheck {

    private static final String OTHER_BID =
            "the round closed with another bid of this site; if you did not replace it, the receipt proves that it was tampered with";

    private ReceiptCheck() {}

    public static List<String> faults(Receipt receipt, InclusionProof proof, String publicKey) {
        List<String> faults = faultsOfBoth(receipt, proof.closing(), publicKey);
        Closing closing = proof.closing().statement();
        if (!proof.site().equals(receipt.site())) {
            faults.add("proof: is for site '" + proof.site() + "', and the receipt for '" + receipt.site() + "'");
        } else if (!proof.hash().equals(receipt.hash())) {
            faults.add("proof: " + OTHER_BID);
        } else if (proof.dropped() != null) {
            checkDrop(receipt, proof.dropped(), publicKey, faults);
        } else if (!MerkleTree.proves(
                closing.bidRoot(),
                closing.bidCount(),
                proof.leafIndex(),
                receipt.salted().hash(),
                proof.path())) {
            faults.add("proof: its path does not lead from the bid to the round's root");
        }
        return faults;
    }

    /** For an export that has passed {@link ExportCheck}. */
    public static List<String> faults(Receipt receipt, AuditExport export, String publicKey) {
        List<String> faults = faultsOfBoth(receipt, export.closing(), publicKey);
        Optional<AuditExport.Leaf> leaf = export.leaves().stream()
                .filter(each -> each.site().equals(receipt.site()))
                .findAny();
        Optional<SignedDrop> drop = export.dropOf(receipt.hash());
        if (drop.isPresent()) {
            checkDrop(receipt, drop.get(), publicKey, faults);
        } else if (leaf.isEmpty()) {
            faults.add("export: has no bid of site '" + receipt.site()
                    + "'; if you did not withdraw it, the receipt proves that it was dropped");
        } else if (!leaf.get().hash().equals(receipt.hash())) {
            faults.add("export: " + OTHER_BID);
        }
        return faults;
    }

    private static void checkDrop(Receipt receipt, SignedDrop signed, String publicKey, List<String> faults) {
        Drop drop = signed.statement();
        if (!signed.isSignedBy(publicKey)) {
            faults.add("dropped: not signed by the key " + publicKey);
        } else if (!drop.round().equals(receipt.round()) || !drop.hash().equals(receipt.hash())) {
            faults.add("dropped: is the record of another bid");
        }
    }

    private static List<String> faultsOfBoth(Receipt receipt, SignedClosing closing, String publicKey) {
        List<String> faults = new ArrayList<>();
        if (!receipt.isSignedBy(publicKey)) {
            faults.add("receipt: not signed by the key " + publicKey);
        }
        if (!receipt.bid().site().equals(receipt.site())
                || !Hashes.hex(receipt.salted().hash()).equals(receipt.hash())) {
            faults.add("receipt: the bid of site '" + receipt.site() + "' is not the one that was signed");
        }
        if (!closing.isSignedBy(publicKey)) {
            faults.add("closing: not signed by the key " + publicKey);
        }
        if (!closing.statement().round().equals(receipt.round())) {
            faults.add(
                    "closing: is of round " + closing.statement().round() + ", and the receipt of " + receipt.round());
        }
        return faults;
    }
}
