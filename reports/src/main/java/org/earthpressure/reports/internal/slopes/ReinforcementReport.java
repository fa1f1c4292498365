package org.earthpressure.reports.internal.slopes;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.earthpressure.geometry.Point;
import org.earthpressure.internal.Chains;
import org.earthpressure.internal.Constants;
import org.earthpressure.internal.Si;
import org.earthpressure.reports.internal.draw.Canvas;
import org.earthpressure.reports.internal.draw.Mark;
import org.earthpressure.reports.internal.draw.Pen;
import org.earthpressure.reports.internal.sheet.Sheet;
import org.earthpressure.reports.internal.sheet.Table;
import org.earthpressure.slopes.Reinforcement;
import org.earthpressure.slopes.ReinforcementDesign;
import org.earthpressure.slopes.ReinforcementForce;
import org.earthpressure.slopes.ReinforcementLimit;
import org.earthpressure.slopes.ReinforcementSize;

/** The reinforcement of a slope, on sheets and in drawings. */
final class ReinforcementReport {
    private static final Pen BONDED = new Pen("#8c3b00", 2.2, "");
    private static final Pen FREE = BONDED.withWidth(0.9);

    private ReinforcementReport() {}

    static void write(ReinforcementDesign design, Sheet sheet) {
        sheet.heading(
                        "Least {} of the reinforcement",
                        Constants.words(design.size().name()))
                .method(
                        "{} multiplied by one factor, which is found by bisection to 0.2 %. Each trial is a whole analysis of the slope.",
                        design.size() == ReinforcementSize.FORCE
                                ? "The tensile and plate capacities of all rows are"
                                : "The lengths of all rows are");
        addInputs(design.slope().reinforcement(), sheet);
        cite(sheet);
    }

    private static void cite(Sheet sheet) {
        sheet.source("Duncan and Wright, Soil strength and slope stability (2005)");
    }

    static void addInputs(List<Reinforcement> rows, Sheet sheet) {
        Table table = sheet.inputTable(
                "Nails and anchors",
                "Row",
                "Head",
                "Buried end",
                "Length",
                "Spacing",
                "Tensile capacity",
                "Plate",
                "Bond",
                "Bond length",
                "Action");
        Table sheets = sheet.inputTable(
                "Sheets of reinforcement",
                "Row",
                "Head",
                "Buried end",
                "Length",
                "Tensile capacity",
                "Connection",
                "Bond",
                "Bond length",
                "δ",
                "Action");
        for (int i = 0; i < rows.size(); i++) {
            Reinforcement row = rows.get(i);
            String action = Constants.words(row.action().name());
            if (row.isSheet()) {
                sheets.row(
                        i + 1,
                        row.head(),
                        row.end(),
                        row.length(),
                        Si.forcePerLength(Si.value(row.tensileCapacity())),
                        Si.forcePerLength(Si.value(row.plateCapacity())),
                        orBlank(row.bond().map(bond -> Si.pressure(Si.value(bond)))),
                        orBlank(row.bondLength()),
                        orBlank(row.interfaceFriction()),
                        action);
            } else {
                table.row(
                        i + 1,
                        row.head(),
                        row.end(),
                        row.length(),
                        row.spacing(),
                        row.tensileCapacity(),
                        row.plateCapacity(),
                        orBlank(row.bond()),
                        orBlank(row.bondLength()),
                        action);
            }
        }
    }

    private static Object orBlank(Optional<?> value) {
        return value.isPresent() ? value.get() : "";
    }

    static void addForces(List<ReinforcementForce> forces, Sheet sheet) {
        if (forces.isEmpty()) {
            return;
        }
        sheet.method(
                "Reinforcement pulls along its axis on the slice whose base it cuts, with T = min(tensile capacity, bond behind the surface,"
                        + " plate + bond in front of it)/spacing. An active row gives T and a passive one T/F; V and H of the slices include that force.");
        sheet.convention(
                "The soil between close rows, and that under the plate of an anchor, is held by the facing; a search reports its failure as a local one. The facing itself is not checked.");
        cite(sheet);
        Table table = sheet.table("Forces of the reinforcement", "Row", "Cut at", "Limit", "T", "Force");
        for (int i = 0; i < forces.size(); i++) {
            ReinforcementForce force = forces.get(i);
            table.row(
                    i + 1,
                    orBlank(force.point()),
                    force.limit() == ReinforcementLimit.PULL_OUT
                            ? "pull-out"
                            : Constants.words(force.limit().name()),
                    force.capacity(),
                    force.force());
        }
    }

    static List<Mark> draw(List<Reinforcement> rows, Canvas canvas) {
        var marks = new ArrayList<Mark>();
        for (Reinforcement row : rows) {
            double free = row.bondLength()
                    .map(bonded -> 1 - Si.value(bonded) / Si.value(row.length()))
                    .orElse(0.0);
            Point start = Chains.between(row.head(), row.end(), Math.max(0, free));
            if (free > 0) {
                marks.add(canvas.line(row.head(), start, FREE).legend("free length"));
            }
            marks.add(canvas.line(start, row.end(), row.isSheet() ? BONDED.withWidth(1.4) : BONDED)
                    .legend("reinforcement"));
        }
        return marks;
    }

    static void drawForces(List<ReinforcementForce> forces, Canvas canvas) {
        for (ReinforcementForce force : forces) {
            force.point()
                    .ifPresent(point ->
                            canvas.dot(point, BONDED).toward(-Math.PI / 2).labelIfRoom("{}", force.force()));
        }
    }
}
