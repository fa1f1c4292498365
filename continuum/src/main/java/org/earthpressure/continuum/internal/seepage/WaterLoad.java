package org.earthpressure.continuum.internal.seepage;

import org.earthpressure.continuum.internal.flow.Flow;
import org.earthpressure.continuum.internal.mesh.Mesh;
import org.earthpressure.continuum.internal.mesh.Segment;
import org.earthpressure.continuum.internal.mesh.Side.Beyond;

/**
 * The pressure head on the faces of a body that touch soil, summed over them, in m². Suction counts as 0.
 *
 * @param up on the faces that look down
 * @param upMoment its moment about x = 0
 * @param down on the faces that look up
 * @param right on all, towards +x
 */
public record WaterLoad(double up, double upMoment, double down, double right) {

    static WaterLoad on(int body, Flow flow) {
        Mesh mesh = flow.mesh();
        double up = 0;
        double upMoment = 0;
        double down = 0;
        double right = 0;
        for (int edge : mesh.outline()) {
            double a = flow.pressureHeads()[mesh.start(edge)];
            double b = flow.pressureHeads()[mesh.end(edge)];
            if (mesh.side(edge).beyond() != Beyond.BODY || mesh.side(edge).index() != body || Math.max(a, b) <= 0) {
                continue;
            }
            Segment whole = mesh.line(edge);
            var wet = new Segment(whole.at(a < 0 ? a / (a - b) : 0), whole.at(b < 0 ? a / (a - b) : 1));
            a = Math.max(0, a);
            b = Math.max(0, b);
            double mean = (a + b) / 2;
            right += mean * wet.rise();
            if (wet.run() < 0) {
                up -= mean * wet.run();
                upMoment -=
                        mean * wet.run() * wet.at((a + 2 * b) / (3 * (a + b))).xMetres();
            } else {
                down += mean * wet.run();
            }
        }
        return new WaterLoad(up, upMoment, down, right);
    }
}
