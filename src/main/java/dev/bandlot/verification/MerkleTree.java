package dev.bandlot.verification;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;

/** The Merkle tree of RFC 9162, section 2.1. Building takes linear time, and each proof after that logarithmic. */
public final class MerkleTree {

    private static final byte[] LEAF = {0};
    private static final byte[] NODE = {1};

    /** From the leaves up. Raising an odd last node unchanged gives the same tree as the RFC's recursive split. */
    private final List<List<byte[]>> levels = new ArrayList<>();

    MerkleTree(List<byte[]> leafHashes) {
        List<byte[]> level = leafHashes;
        levels.add(level);
        while (level.size() > 1) {
            List<byte[]> above = new ArrayList<>();
            for (int left = 0; left < level.size(); left += 2) {
                above.add(
                        left + 1 < level.size()
                                ? Hashes.sha256(NODE, level.get(left), level.get(left + 1))
                                : level.get(left));
            }
            levels.add(above);
            level = above;
        }
    }

    /** A round's tree has its leaves in the order of their hashes, which tells nothing about the sites. */
    public static MerkleTree ofBids(Collection<byte[]> leafHashes) {
        return new MerkleTree(
                leafHashes.stream().sorted(Arrays::compareUnsigned).toList());
    }

    static byte[] leafHash(byte[] entry) {
        return Hashes.sha256(LEAF, entry);
    }

    public int size() {
        return levels.get(0).size();
    }

    public String root() {
        return Hashes.hex(
                size() == 0 ? Hashes.sha256() : levels.get(levels.size() - 1).get(0));
    }

    /** Negative if a tree made by {@link #ofBids} has no such leaf. */
    public int indexOf(byte[] leafHash) {
        return Collections.binarySearch(levels.get(0), leafHash, Arrays::compareUnsigned);
    }

    public List<String> path(int leaf) {
        List<String> path = new ArrayList<>();
        int index = leaf;
        for (List<byte[]> level : levels) {
            if ((index ^ 1) < level.size()) {
                path.add(Hashes.hex(level.get(index ^ 1)));
            }
            index /= 2;
        }
        return path;
    }

    /** Whether the path leads from that leaf of a tree of that size to the root. */
    static boolean proves(String root, int size, int leaf, byte[] leafHash, List<String> path) {
        if (leaf < 0 || leaf >= size || !path.stream().allMatch(hash -> Hashes.isHex(hash, leafHash.length))) {
            return false;
        }
        Iterator<String> siblings = path.iterator();
        byte[] hash = leafHash;
        for (int index = leaf, last = size - 1; last > 0; index /= 2, last /= 2) {
            if ((index ^ 1) <= last) {
                if (!siblings.hasNext()) {
                    return false;
                }
                byte[] sibling = Hashes.bytes(siblings.next());
                hash = index % 2 == 0 ? Hashes.sha256(NODE, hash, sibling) : Hashes.sha256(NODE, sibling, hash);
            }
        }
        return !siblings.hasNext() && Hashes.hex(hash).equals(root);
    }
}
