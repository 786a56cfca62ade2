package org.adit.solver.kernel;

import static org.adit.solver.kernel.Arithmetic.AREA_LENGTH;
import static org.adit.solver.kernel.Arithmetic.DET;
import static org.adit.solver.kernel.Arithmetic.DILATION;
import static org.adit.solver.kernel.Arithmetic.LANES;
import static org.adit.solver.kernel.Arithmetic.THIRD;
import static org.adit.solver.kernel.Arithmetic.VOLUME;
import static org.adit.solver.material.PrincipalBatch.ROW;

import java.util.Arrays;
import java.util.stream.Stream;
import org.adit.solver.grid.Tetrahedra;
import org.adit.solver.grid.Zones;
import org.adit.solver.material.LawPoint;
import org.adit.solver.material.PrincipalBatch;
import org.adit.solver.material.PrincipalLaw;
import org.adit.solver.math.Spectrum;

/** One thread's step of a zone with a {@link PrincipalLaw}. Its tetrahedra are laid side by side, and go through each stage together. */
final class PrincipalUpdate {
    private final ZoneTable table;
    private final double[] strains;
    private final double[] strain = new double[6];
    /** The tetrahedra that the zone has. */
    private final int[] tetrahedra = new int[Tetrahedra.COUNT];
    /** Their stresses, each at its {@link #place}, without the change of the mean. */
    private final double[] trial = new double[6 * ROW];
    /** The sum of each one's principal values in there. */
    private final double[] traces = new double[ROW];
    /** 1 for those that the vectors are to recompose. */
    private final double[] flags = new double[ROW];

    private final Spectrum[] spectra =
            Stream.generate(Spectrum::new).limit(Tetrahedra.COUNT).toArray(Spectrum[]::new);
    /** Null while the vector code is not at hand. */
    private VectorSpectrum vectors;
    /** Bits of the tetrahedra that have gone to their own {@link #spectra}. */
    private int single;

    /** Takes the block that holds the deviatoric strain increments. */
    PrincipalUpdate(ZoneTable table, double[] strains) {
        this.table = table;
        this.strains = strains;
    }

    void useVectors() {
        vectors = new VectorSpectrum();
    }

    /**
     * Gives the zone's modes.
     *
     * @param mean takes the zone's mean effective stress, which is no number if any result is none
     */
    int update(
            int zone,
            PrincipalLaw law,
            LawPoint point,
            double[] stress,
            Arithmetic work,
            double dilation,
            double[] mean) {
        PrincipalBatch batch = point.batch;
        batch.vectors = work.width() > 1;
        list(zone, work, batch);
        gather(zone, stress, 2 * law.shear(), batch);
        addSpherical(dilation * THIRD, strain);
        double porePressure = table.porePressure(zone);
        double elastic = law.bulk() * dilation;
        decompose(batch, elastic + porePressure);
        point.loadBatch(zone, tetrahedra);
        law.correct(batch, strain);
        boolean finite = point.storeBatch(zone, tetrahedra);
        double change = elastic + recompose(batch, elastic + porePressure);
        work.sum[DILATION + zone % LANES] += change;
        scatter(zone, stress, batch, mean);
        addSpherical(finite ? change + porePressure : Double.NaN, mean);
        int modes = 0;
        for (int k = 0; k < batch.count; k++) {
            modes |= batch.modes[k];
        }
        return modes;
    }

    private void list(int zone, Arithmetic work, PrincipalBatch batch) {
        int lane = zone % LANES;
        double perVolume = 1 / work.sum[VOLUME + lane];
        int count = 0;
        for (int left = table.present[zone]; left != 0; left &= left - 1) {
            int t = Integer.numberOfTrailingZeros(left);
            tetrahedra[count] = t;
            batch.shares[count++] = work.area[t * AREA_LENGTH + DET + lane] * perVolume;
        }
        batch.count = count;
    }

    /** As in stress blocks, with a tetrahedron in each lane. */
    static int place(int k) {
        return 6 * (k & -LANES) + (k & LANES - 1);
    }

    /** Finds the trial stresses, and the zone's mean deviatoric strain. */
    private void gather(int zone, double[] stress, double twoG, PrincipalBatch batch) {
        Arrays.fill(strain, 0);
        for (int k = 0; k < batch.count; k++) {
            int from = Zones.offset(zone, tetrahedra[k]);
            int to = place(k);
            double share = batch.shares[k];
            for (int i = 0; i < 6; i++) {
                double increment = strains[from + i * LANES];
                trial[to + i * LANES] = stress[from + i * LANES] + twoG * increment;
                strain[i] += share * increment;
            }
        }
    }

    /** Takes what turns the stresses into effective ones. */
    private void decompose(PrincipalBatch batch, double shift) {
        if (vectors != null) {
            vectors.decomposeAll(trial, batch.count);
        }
        single = 0;
        for (int k = 0; k < batch.count; k++) {
            if (vectors != null && !Double.isNaN(vectors.values[k])) {
                hand(
                        batch,
                        k,
                        vectors.values[k],
                        vectors.values[VectorSpectrum.ROW + k],
                        vectors.values[2 * VectorSpectrum.ROW + k],
                        shift);
            } else {
                single |= 1 << k;
                spectra[k].decompose(trial, place(k), LANES);
                double[] values = spectra[k].values();
                hand(batch, k, values[0], values[1], values[2], shift);
            }
        }
    }

    private void hand(PrincipalBatch batch, int k, double least, double middle, double most, double shift) {
        traces[k] = least + middle + most;
        batch.stress[k] = least + shift;
        batch.stress[ROW + k] = middle + shift;
        batch.stress[2 * ROW + k] = most + shift;
    }

    /** A tetrahedron keeps the mean stress that it had. Returns the plastic change of the zone's. */
    private double recompose(PrincipalBatch batch, double shift) {
        double change = 0;
        for (int k = 0; k < batch.count; k++) {
            flags[k] = 0;
            if (batch.modes[k] == 0) {
                continue;
            }
            double least = batch.stress[k];
            double middle = batch.stress[ROW + k];
            double most = batch.stress[2 * ROW + k];
            double excess = (least + middle + most - traces[k]) * THIRD;
            change += batch.shares[k] * (excess - shift);
            if ((single >> k & 1) == 0) {
                flags[k] = 1;
                vectors.values[k] = least - excess;
                vectors.values[VectorSpectrum.ROW + k] = middle - excess;
                vectors.values[2 * VectorSpectrum.ROW + k] = most - excess;
            } else {
                double[] values = spectra[k].values();
                values[0] = least - excess;
                values[1] = middle - excess;
                values[2] = most - excess;
                spectra[k].recompose(trial, place(k), LANES);
            }
        }
        if (vectors != null) {
            vectors.recomposeAll(trial, batch.count, flags);
        }
        return change;
    }

    private void scatter(int zone, double[] stress, PrincipalBatch batch, double[] mean) {
        Arrays.fill(mean, 0);
        for (int k = 0; k < batch.count; k++) {
            int from = place(k);
            int to = Zones.offset(zone, tetrahedra[k]);
            double share = batch.shares[k];
            for (int i = 0; i < 6; i++) {
                double component = trial[from + i * LANES];
                stress[to + i * LANES] = component;
                mean[i] += share * component;
            }
        }
    }

    private static void addSpherical(double amount, double[] tensor) {
        tensor[0] += amount;
        tensor[1] += amount;
        tensor[2] += amount;
    }
}
