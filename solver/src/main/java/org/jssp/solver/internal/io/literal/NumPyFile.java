package org.jssp.solver.internal.io.literal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.AbstractList;
import java.util.Arrays;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jssp.solver.internal.io.text.FileBytes;
import org.jssp.solver.internal.io.text.Origin;
import org.jssp.solver.internal.model.InstanceLimits;

/** Reads an array of numbers from a NumPy .npy file. Pickled objects, which would run code, are refused. */
public final class NumPyFile {
    private static final byte[] MAGIC = {(byte) 0x93, 'N', 'U', 'M', 'P', 'Y'};
    private static final Pattern TYPE =
            Pattern.compile("['\"]descr['\"]\\s*:\\s*['\"]([<>|=]?)([iu][1248]|f[48])['\"]");
    private static final Pattern SHAPE = Pattern.compile("['\"]shape['\"]\\s*:\\s*\\(([\\d\\sL,]{0,200})\\)");
    private static final long MOST_NUMBERS = 2L * InstanceLimits.OPERATIONS;
    private static final int LONGEST_HEADER = 1 << 16;

    private final ByteBuffer data;
    private final String type;
    private final int[] shape;

    /** How far apart two neighbours in each dimension lie, in numbers. */
    private final int[] strides;

    private NumPyFile(ByteBuffer data, String type, int[] shape, boolean fortranOrder) {
        this.data = data;
        this.type = type;
        this.shape = shape;
        strides = new int[shape.length];
        int stride = 1;
        for (int i = 0; i < shape.length; i++) {
            int dimension = fortranOrder ? i : shape.length - 1 - i;
            strides[dimension] = stride;
            stride *= shape[dimension];
        }
    }

    /** Returns nothing for a file of another kind. */
    public static Optional<Literal> read(FileBytes file) {
        return file.parse(in -> Arrays.equals(in.readNBytes(MAGIC.length), MAGIC)
                ? Optional.of(readArray(in, file.origin()))
                : Optional.empty());
    }

    private static Literal readArray(InputStream in, Origin origin) throws IOException {
        boolean isVersionOne = next(in, 2, origin).get(0) == 1;
        int headerLength = isVersionOne
                ? Short.toUnsignedInt(next(in, 2, origin).getShort())
                : next(in, 4, origin).getInt();
        int kept = Math.max(0, Math.min(headerLength, LONGEST_HEADER));
        String header = UTF_8.decode(next(in, kept, origin)).toString();
        Matcher type = TYPE.matcher(header);
        if (!type.find()) {
            throw origin.fault(
                    0,
                    "the array does not hold plain numbers, and objects are never unpickled. "
                            + "Save it with dtype=int or dtype=float");
        }
        int[] shape = shapeIn(header, origin);
        int bytes = Arrays.stream(shape).reduce(Integer.parseInt(type.group(2).substring(1)), Math::multiplyExact);
        ByteBuffer data = next(in, bytes, origin)
                .order(type.group(1).equals(">") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
        if (in.read() >= 0) {
            throw origin.fault(0, "more follows the array. Stack all arrays into one, and save that");
        }
        boolean fortranOrder = header.matches("(?s).*fortran_order['\"]\\s*:\\s*True.*");
        return new NumPyFile(data, type.group(2), shape, fortranOrder).part(0, 0);
    }

    private static int[] shapeIn(String header, Origin origin) {
        Matcher found = SHAPE.matcher(header);
        double[] sizes = Pattern.compile("\\d+")
                .matcher(found.find() ? found.group(1) : "")
                .results()
                .mapToDouble(size -> Double.parseDouble(size.group()))
                .toArray();
        double numbers = Arrays.stream(sizes).reduce(1, (a, b) -> a * b);
        if (sizes.length == 0 || sizes.length > 4 || numbers == 0) {
            throw origin.fault(0, "the array is empty, or has no shape of one to four dimensions");
        }
        if (numbers > MOST_NUMBERS || numbers / sizes[sizes.length - 1] > InstanceLimits.OPERATIONS) {
            throw origin.fault(
                    0,
                    "the array of shape (" + found.group(1)
                            + ") is past the limit of 2,000,000 operations in all. Split it into several files");
        }
        return Arrays.stream(sizes).mapToInt(size -> (int) size).toArray();
    }

    private static ByteBuffer next(InputStream in, int count, Origin origin) throws IOException {
        byte[] bytes = in.readNBytes(count);
        if (bytes.length < count) {
            throw origin.fault(0, "the array is cut short. Save or copy it again");
        }
        return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    }

    /** Lists are made when they are asked for, so that the array is held only once. */
    private Literal part(int dimension, int offset) {
        if (dimension == shape.length - 1) {
            double[] values = new double[shape[dimension]];
            Arrays.setAll(values, i -> number(offset + i * strides[dimension]));
            return new Literal.Vector(0, values);
        }
        return new Literal.Items(0, new AbstractList<>() {
            @Override
            public Literal get(int index) {
                return part(dimension + 1, offset + index * strides[dimension]);
            }

            @Override
            public int size() {
                return shape[dimension];
            }
        });
    }

    private double number(int index) {
        return switch (type) {
            case "i1" -> data.get(index);
            case "u1" -> Byte.toUnsignedInt(data.get(index));
            case "i2" -> data.getShort(2 * index);
            case "u2" -> Short.toUnsignedInt(data.getShort(2 * index));
            case "i4" -> data.getInt(4 * index);
            case "u4" -> (double) Integer.toUnsignedLong(data.getInt(4 * index));
            case "f4" -> Double.parseDouble(Float.toString(data.getFloat(4 * index)));
            case "f8" -> data.getDouble(8 * index);
            default -> (double) data.getLong(8 * index);
        };
    }
}
