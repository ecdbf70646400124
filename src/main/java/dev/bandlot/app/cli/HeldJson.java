package dev.bandlot.app.cli;

import dev.bandlot.formats.json.StrictJson;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** JSON that may not be printed yet. It stays in the pieces in which it was written, since joining them would double it. */
final class HeldJson extends OutputStream {

    private final List<byte[]> pieces = new ArrayList<>();

    private HeldJson() {}

    static HeldJson of(Object value) {
        HeldJson json = new HeldJson();
        StrictJson.write(value, json);
        return json;
    }

    @Override
    public void write(int single) {
        pieces.add(new byte[] {(byte) single});
    }

    @Override
    public void write(byte[] source, int start, int length) {
        pieces.add(Arrays.copyOfRange(source, start, start + length));
    }

    void writeTo(OutputStream target) throws IOException {
        for (byte[] piece : pieces) {
            target.write(piece);
        }
    }
}
