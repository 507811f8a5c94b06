package org.aeroir.project;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.security.MessageDigest;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.aeroir.InputException;
import org.aeroir.Progress;
import org.aeroir.io.Sha256;
import org.aeroir.parameter.Json;
import org.aeroir.spectra.Samples;
import org.aeroir.spectra.Spectra;
import org.aeroir.spectra.Wavenumbers;
import org.aeroir.text.Words;
import org.jspecify.annotations.Nullable;

/** A project's spectra and their metadata. A spectrum never changes once it is stored; its metadata may. */
public final class DataSets {
    private static final String SELECT = """
            SELECT d.id, d.name, (SELECT count(*) FROM sample WHERE data_set = d.id), ifnull(d.run, 0),
              ifnull(d.origin, d.id)
            FROM data_set d LEFT JOIN run r ON r.id = d.run
            """;

    private static final String FINGERPRINTS = "fingerprints:";

    private final Database database;

    DataSets(Database database) {
        this.database = database;
    }

    /** Every set that has not been removed, oldest first. */
    public List<DataSet> all() {
        return select("WHERE NOT d.removed AND NOT ifnull(r.removed, 0)");
    }

    public List<DataSet> imported() {
        return all().stream().filter(DataSet::isImported).toList();
    }

    /** The set with this id, even if it was removed. */
    public DataSet get(long id) {
        return select("WHERE d.id = ?", id).stream()
                .findFirst()
                .orElseThrow(() -> new InputException("The project has no data set " + id + ". Choose another."));
    }

    /** The imported set with exactly these names and values, if there is one. */
    public Optional<DataSet> find(Spectra spectra) {
        return select("WHERE NOT d.removed AND d.run IS NULL AND d.sha256 = ?", digest(spectra)).stream()
                .findFirst();
    }

    /** Stores spectra under a name, which gains a number if it is taken. */
    public DataSet add(String name, Spectra spectra, Progress progress) {
        return add(name, spectra, List.of(), progress);
    }

    /** With a fingerprint of each spectrum's file, by which a folder that is imported again is known. */
    public DataSet add(String name, Spectra spectra, List<String> fingerprints, Progress progress) {
        return database.transaction(() -> {
            List<String> taken =
                    select("WHERE d.run IS NULL").stream().map(DataSet::name).toList();
            DataSet set = get(insert(Words.unique(name, taken::contains), spectra, null, null, progress));
            keepFingerprints(set, fingerprints.stream());
            return set;
        });
    }

    /** Adds spectra on the set's axis, under names that it lacks. Earlier runs keep to the samples that they had. */
    public DataSet append(DataSet set, Spectra more, List<String> fingerprints, Progress progress) {
        return database.transaction(() -> {
            List<String> columns = Stream.concat(samples(set).columns().stream(), more.samples().columns().stream())
                    .distinct()
                    .toList();
            insertSamples(set.id(), set.name(), more, progress);
            keepFingerprints(set, Stream.concat(fingerprints(set).stream(), fingerprints.stream()));
            database.update(
                    "UPDATE data_set SET metadata_columns = ?, sha256 = ? WHERE id = ?",
                    Json.compact(Json.strings(columns)),
                    digest(load(set)),
                    set.id());
            return get(set.id());
        });
    }

    /** Takes back the spectra that were appended last. */
    public void dropLast(DataSet set, int count) {
        database.transaction(() -> {
            List<String> fingerprints = fingerprints(set);
            database.update(
                    "DELETE FROM sample WHERE id IN (SELECT id FROM sample WHERE data_set = ? ORDER BY id DESC LIMIT ?)",
                    set.id(),
                    count);
            keepFingerprints(set, fingerprints.stream().limit(fingerprints.size() - count));
            database.update("UPDATE data_set SET sha256 = ? WHERE id = ?", digest(load(set)), set.id());
        });
    }

    /** Empty unless the set came from a folder or a zip. */
    public List<String> fingerprints(DataSet set) {
        return database
                .query(
                        "SELECT value FROM setting WHERE key = ?",
                        row -> Json.strings(Json.parse(row.getString(1))),
                        FINGERPRINTS + set.id())
                .stream()
                .findFirst()
                .orElse(List.of());
    }

    public Wavenumbers wavenumbers(DataSet set) {
        return database.query(
                        "SELECT wavenumbers FROM data_set WHERE id = ?",
                        row -> Wavenumbers.of(decode(row.getBytes(1))),
                        set.id())
                .get(0);
    }

    /** Reads a set's spectra. One made by a run takes the current metadata of the samples that it came from. */
    public Spectra load(DataSet set) {
        Wavenumbers axis = wavenumbers(set);
        List<double[]> rows = database.query(
                "SELECT absorbance FROM sample JOIN spectrum ON spectrum.sample = id WHERE data_set = ? ORDER BY id",
                row -> decode(row.getBytes(1)),
                set.id());
        Samples own = samples(set);
        return Spectra.onDemand(
                axis,
                set.origin() == set.id() ? own : own.join(samples(get(set.origin()))),
                sample -> rows.get(sample).clone());
    }

    public Samples samples(DataSet set) {
        List<Map.Entry<String, JsonNode>> rows = database.query(
                "SELECT name, metadata FROM sample WHERE data_set = ? ORDER BY id",
                row -> Map.entry(row.getString(1), Json.parse(row.getString(2))),
                set.id());
        Samples samples = Samples.named(rows.stream().map(Map.Entry::getKey).toList());
        for (String column : database.query(
                        "SELECT metadata_columns FROM data_set WHERE id = ?",
                        row -> Json.strings(Json.parse(row.getString(1))),
                        set.id())
                .get(0)) {
            samples = samples.withColumn(
                    column,
                    rows.stream()
                            .map(row -> row.getValue().path(column).asText())
                            .toList());
        }
        return samples;
    }

    /** Replaces the metadata of sets of samples, all or none. */
    public void describe(Map<DataSet, Samples> described) {
        database.transaction(() -> described.forEach((set, samples) -> {
            database.update(
                    "UPDATE data_set SET metadata_columns = ? WHERE id = ?",
                    Json.compact(Json.strings(samples.columns())),
                    set.id());
            for (int sample = 0; sample < samples.size(); sample++) {
                database.update(
                        "UPDATE sample SET metadata = ?1 WHERE data_set = ?2 AND name = ?3 AND metadata != ?1",
                        metadata(samples, sample),
                        set.id(),
                        samples.name(sample));
            }
        }));
    }

    /** Removes or restores a set; {@link Project#purge} makes a removal final. */
    public void setRemoved(DataSet set, boolean removed) {
        database.update("UPDATE data_set SET removed = ? WHERE id = ?", removed, set.id());
    }

    List<DataSet> madeBy(long run) {
        return select("WHERE d.run = ?", run);
    }

    long insert(String name, Spectra spectra, @Nullable Long run, @Nullable Long origin, Progress progress) {
        Samples samples = spectra.samples();
        long id = database.insert(
                "INSERT INTO data_set (name, wavenumbers, metadata_columns, sha256, run, origin) VALUES (?, ?, ?, ?, ?, ?)",
                name,
                encode(spectra.wavenumbers().toArray()),
                Json.compact(Json.strings(samples.columns())),
                digest(spectra),
                run,
                origin);
        insertSamples(id, name, spectra, progress);
        return id;
    }

    private void keepFingerprints(DataSet set, Stream<String> fingerprints) {
        database.update(
                "INSERT OR REPLACE INTO setting VALUES (?, ?)",
                FINGERPRINTS + set.id(),
                Json.compact(Json.strings(fingerprints.toList())));
    }

    private void insertSamples(long id, String name, Spectra spectra, Progress progress) {
        Samples samples = spectra.samples();
        for (int sample = 0; sample < samples.size(); sample++) {
            progress.advance("Storing " + name, sample / (double) samples.size());
            long row = database.insert(
                    "INSERT INTO sample (data_set, name, metadata) VALUES (?, ?, ?)",
                    id,
                    samples.name(sample),
                    metadata(samples, sample));
            database.update("INSERT INTO spectrum VALUES (?, ?)", row, encode(spectra.absorbance(sample)));
        }
    }

    private List<DataSet> select(String condition, Object... values) {
        return database.query(
                SELECT + condition + " ORDER BY d.id",
                row -> new DataSet(row.getLong(1), row.getString(2), row.getInt(3), row.getLong(4), row.getLong(5)),
                values);
    }

    private static String metadata(Samples samples, int sample) {
        ObjectNode values = Json.object();
        samples.columns().stream()
                .filter(column -> !samples.value(sample, column).isEmpty())
                .forEach(column -> values.put(column, samples.value(sample, column)));
        return Json.compact(values);
    }

    private static String digest(Spectra spectra) {
        MessageDigest digest = Sha256.start();
        digest.update(encode(spectra.wavenumbers().toArray()));
        for (int sample = 0; sample < spectra.size(); sample++) {
            digest.update(spectra.samples().name(sample).getBytes(UTF_8));
            digest.update(encode(spectra.absorbance(sample)));
        }
        return Sha256.finish(digest);
    }

    private static byte[] encode(double[] values) {
        ByteBuffer bytes = ByteBuffer.allocate(values.length * Double.BYTES).order(ByteOrder.LITTLE_ENDIAN);
        bytes.asDoubleBuffer().put(values);
        return bytes.array();
    }

    private static double[] decode(byte[] bytes) {
        double[] values = new double[bytes.length / Double.BYTES];
        ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).asDoubleBuffer().get(values);
        return values;
    }
}
