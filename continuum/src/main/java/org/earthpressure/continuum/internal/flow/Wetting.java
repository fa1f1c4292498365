package org.earthpressure.continuum.internal.flow;

/** How much of its permeability a soil keeps at a pressure head ψ, which is negative in suction. */
public interface Wetting {

    /** All of it under pressure and none in suction. */
    Wetting SHARP = new Wetting() {
        @Override
        public double relativePermeability(double pressureHead) {
            return pressureHead >= 0 ? 1 : 0;
        }

        @Override
        public double potential(double pressureHead) {
            return pressureHead >= 0 ? pressureHead : 0;
        }
    };

    /** kr, from 0 to 1; it never falls as ψ rises. */
    double relativePermeability(double pressureHead);

    /** Kirchhoff's potential: the integral of kr from −∞ to ψ. */
    double potential(double pressureHead);
}
