package org.jssp.solver.internal.io.literal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.util.AbstractList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jssp.solver.internal.io.table.ZipParts;
import org.jssp.solver.internal.io.text.FileBytes;
import org.jssp.solver.internal.io.text.Origin;
import org.jssp.solver.internal.model.InstanceLimits;

/** Reads the arrays of NumPy's .npy and .npz files. Pickled objects, which would run code, are refused. */
public final class NumPyFile {
    private static final byte[] MAGIC = {(byte) 0x93, 'N', 'U', 'M', 'P', 'Y'};
    private static final Pattern TYPE =
            Pattern.compile("['\"]descr['\"]\\s*:\\s*['\"]([<>|=]?)([iu][1248]|f[248]|b1|U\\d{1,3})['\"]");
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

    /** Returns the arrays of an archive by their names, a single one under an empty name, or none for another file. */
    public static Map<String, Literal> read(FileBytes file) {
        if (!file.isArchiveOfArrays()) {
            return file.parse(in -> Arrays.equals(in.readNBytes(MAGIC.length), MAGIC)
                    ? Map.of("", readArray(in, file.origin()))
                    : Map.of());
        }
        ZipParts parts = new ZipParts(file);
        Map<String, Literal> arrays = new LinkedHashMap<>();
        for (String name : parts.names()) {
            try (InputStream in = parts.open(name)) {
                in.skipNBytes(MAGIC.length);
                arrays.put(
                        name.replaceFirst("\\.npy$", ""),
                        readArray(in, new Origin(file.origin().file() + ": " + name, "")));
            } catch (IOException e) {
                throw file.origin().fault(0, "the array " + Origin.quote(name) + " is damaged. Save it again");
            }
        }
        return arrays;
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
            String holds = header.matches("(?s).*descr['\"]\\s*:\\s*\\[.*")
                    ? "records with named fields"
                    : header.contains("|O") ? "objects, which are never unpickled" : "no plain numbers";
            throw origin.fault(0, "the array holds " + holds + ". Save it with dtype=int or dtype=float");
        }
        int[] shape = shapeIn(header, origin);
        int width =
                Integer.parseInt(type.group(2).substring(1)) * (type.group(2).startsWith("U") ? 4 : 1);
        int bytes = (int) Math.min(
                Integer.MAX_VALUE - 8, width * (long) Arrays.stream(shape).reduce(1, Math::multiplyExact));
        ByteBuffer data = next(in, bytes, origin)
                .order(type.group(1).equals(">") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
        if (in.read() >= 0) {
            throw origin.fault(0, "more follows the array. Stack all arrays into one, and save that");
        }
        boolean fortranOrder = header.matches("(?s).*fortran_order['\"]\\s*:\\s*True.*");
        if (type.group(2).startsWith("U")) {
            return new Literal.Text(
                    0, Charset.forName("UTF-32LE").decode(data).toString().replaceAll("\\x00+", " "));
        }
        NumPyFile array = new NumPyFile(data, type.group(2), shape, fortranOrder);
        return shape.length == 0 ? new Literal.Numeral(0, array.number(0)) : array.part(0, 0);
    }

    private static int[] shapeIn(String header, Origin origin) {
        Matcher found = SHAPE.matcher(header);
        double[] sizes = Pattern.compile("\\d+")
                .matcher(found.find() ? found.group(1) : "")
                .results()
                .mapToDouble(size -> Double.parseDouble(size.group()))
                .toArray();
        double numbers = Arrays.stream(sizes).reduce(1, (a, b) -> a * b);
        if (sizes.length > 4 || numbers == 0) {
            throw origin.fault(0, "the array is empty, or has more than four dimensions");
        }
        if (numbers > MOST_NUMBERS
                || (sizes.length > 0 && numbers / sizes[sizes.length - 1] > InstanceLimits.OPERATIONS)) {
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
            case "i1", "b1" -> data.get(index);
            case "u1" -> Byte.toUnsignedInt(data.get(index));
            case "i2" -> data.getShort(2 * index);
            case "u2" -> Short.toUnsignedInt(data.getShort(2 * index));
            case "i4" -> data.getInt(4 * index);
            case "u4" -> (double) Integer.toUnsignedLong(data.getInt(4 * index));
            case "f2" -> ofHalfPrecision(data.getShort(2 * index));
            case "f4" -> Double.parseDouble(Float.toString(data.getFloat(4 * index)));
            case "f8" -> data.getDouble(8 * index);
            default -> (double) data.getLong(8 * index);
        };
    }

    /** The number has a sign, five bits of exponent and ten of fraction. */
    private static double ofHalfPrecision(short bits) {
        int exponent = bits >> 10 & 31;
        double size = exponent == 31
                ? Double.NaN
                : Math.scalb((bits & 1023) + (exponent > 0 ? 1024.0 : 0), Math.max(1, exponent) - 25);
        return bits < 0 ? -size : size;
    }
}
