package org.jssp.solver.internal.io.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharsetDecoder;

/** Reads UTF-8, and each byte that is not valid UTF-8 as Windows-1252. So it reads both, and files that mix them. */
final class Utf8OrWindowsReader extends Reader {

    private final InputStream in;
    private final CharsetDecoder utf8 = UTF_8.newDecoder();
    private final ByteBuffer bytes = ByteBuffer.allocate(1 << 13).flip();
    /** No byte gives more than one character, so this never overflows. */
    private final CharBuffer characters = CharBuffer.allocate(bytes.capacity()).flip();

    private final Runnable onOtherByte;
    private boolean ended;

    Utf8OrWindowsReader(InputStream in, Runnable onOtherByte) {
        this.onOtherByte = onOtherByte;
        this.in = in;
    }

    @Override
    public int read(char[] buffer, int offset, int length) throws IOException {
        while (!characters.hasRemaining() && !ended) {
            decodeMore();
        }
        int count = Math.min(length, characters.remaining());
        characters.get(buffer, offset, count);
        return count == 0 && length > 0 ? -1 : count;
    }

    private void decodeMore() throws IOException {
        bytes.compact();
        int read = in.read(bytes.array(), bytes.position(), bytes.remaining());
        ended = read < 0;
        bytes.position(bytes.position() + Math.max(0, read)).flip();
        characters.clear();
        while (utf8.decode(bytes, characters, ended).isError()) {
            characters.put(new String(new byte[] {bytes.get()}, CodePage.WESTERN));
            onOtherByte.run();
        }
        characters.flip();
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
