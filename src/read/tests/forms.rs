use super::{
    DISTANCE, FLOW, assert_all_read, assert_matrices, assert_notice, assert_refused, names, read_with,
};
use crate::problem::Point;
use crate::read::{Metric, Options};

const SYMMETRIC: [i64; 9] = [0, 4, 18, 4, 0, 8, 18, 8, 0];

#[test]
fn numbered_headers_are_not_entries() {
    assert_all_read(&[
        "0,1,2,3\n1,0,4,18\n2,2,0,8\n3,14,15,0<AND>0,1,2,3\n1,0,23,25\n2,3,0,28\n3,7,20,0",
        "0 1 2 3\n1 0 4 18\n2 2 0 8\n3 14 15 0\n\n0 1 2 3\n1 0 23 25\n2 3 0 28\n3 7 20 0",
        "0,1,2,3\n1,0,4,18\n2,2,0,8\n3,14,15,0<AND><D>",
        "<F><AND>0,0,1,2\n0,0,23,25\n1,3,0,28\n2,7,20,0",
        "1,2,3\n,,\n0,4,18\n2,0,8\n14,15,0<AND><D>",
        "1 2 3\n\n<F>\n\n1 2 3\n\n<D>",
        "1 2 3\n1 0 4 18\n2 2 0 8\n3 14 15 0<AND><D>",
        "1,0,4,18\n2,2,0,8\n3,14,15,0<AND><D>",
        "Dept,1,2,3\n1,-,4,18\n2,2,-,8\n3,14,15,-<AND><D>",
        "3\n0,1,2\n0,4,18\n2,0,8\n14,15,0\n\n0,1,2\n0,23,25\n3,0,28\n7,20,0",
    ]);
    assert_matrices("1,2,3\n,,\n5,,7\n2,9,<AND><D>", &[0, 0, 0, 5, 0, 7, 2, 9, 0], &DISTANCE);
    for staircase in [",2,3\n1,4,18\n2,,8", ",1,2\n2,4,\n3,18,8", ",B,C\nA,4,18\nB,,8", "2 3\n1 4 18\n2 8"] {
        assert_matrices(&format!("{staircase}<AND><D>"), &SYMMETRIC, &DISTANCE);
    }
}

#[test]
fn a_corridor_is_not_a_numbered_header() {
    for corridor in ["0,1,2\n1,0,1\n2,1,0", ",1,2\n1,,1\n2,1,", ",1,2,3\n1,,1,2\n2,1,,1\n3,2,1,"] {
        assert_matrices(&format!("<F><AND>{corridor}"), &FLOW, &[0, 1, 2, 1, 0, 1, 2, 1, 0]);
    }
    assert_eq!(names("<NF><AND>0,1,2,3\n1,0,1,2\n2,1,0,1\n3,2,1,0"), "A,B,C,(empty)");
}

#[test]
fn a_sparse_sheet_keeps_its_size() {
    assert_matrices(
        "Flows,,\n,,\n,,4\n,5,\n,,\nDistances,,\n,23,25\n3,,28\n7,20,",
        &[0, 0, 0, 0, 0, 4, 0, 5, 0],
        &DISTANCE,
    );
    assert_matrices("A,,,\nB,,,4\nC,,5,<AND><D>", &[0, 0, 0, 0, 0, 4, 0, 5, 0], &DISTANCE);
    assert_matrices("A,,4,\nB,5,,\nC,,,<AND><D>", &[0, 4, 0, 5, 0, 0, 0, 0, 0], &DISTANCE);
    assert_all_read(&[",,,\n,,4,18\n,2,,8\n,14,15,<AND>,,,\n,,23,25\n,3,,28\n,7,20,"]);
}

#[test]
fn a_pasted_triangle_is_straightened() {
    for triangle in [
        "A B C\nA - 4 18\nB - 8\nC -",
        "Dept A B C\nA 4 18\nB 8\nC",
        "A 0\nB 4 0\nC 18 8 0",
        "A,-,4,18\nB,-,8,\nC,-,,",
        "0 4 18\n0 8\n0",
        "X\n4 X\n18 8 X",
        "4 18\n8",
        "4\n18 8",
    ] {
        assert_matrices(&format!("{triangle}<AND><D>"), &SYMMETRIC, &DISTANCE);
    }
    assert_matrices("0 4 18\n0 8\n0\n\n0\n4 0\n18 8 0", &SYMMETRIC, &SYMMETRIC);
}

#[test]
fn flows_may_be_a_list() {
    assert_all_read(&[
        "A,B,4\nA,C,18\nB,A,2\nB,C,8\nC,A,14\nc,b,15<AND><D>",
        "1 2 4\n1 3 18\n2 1 2\n2 3 8\n3 1 14\n3 2 15<AND><D>",
        "i,j,f\n2,1,15\n0,1,4\n0,2,18\n1,0,2\n1,2,8\n2,0,14<AND><D>",
        ",Trips,To,From,Note\n0,4,B,A,\n1,18,C,A,new\n2,2,A,B,\n3,8,C,B,\n4,14,A,C,\n5,15,B,C,<AND><D>",
        "3\nfrom to flow\nA B 1\nA C 18\nB A 2\nB C 8\nC A 14\nC B 15\nA B 3\n\n<D>",
        "Flows\n1 2 4\n1 3 18\n2 1 2\n2 3 8\n3 1 14\n3 2 15\nDistances\n<D>",
        "<F><AND>from,to,metres\nX,Y,23\nX,Z,25\nY,X,3\nY,Z,28\nZ,X,7\nZ,Y,20",
    ]);
    assert_matrices("from,to,n\n1,3,5<AND><D>", &[0, 0, 5, 0, 0, 0, 0, 0, 0], &DISTANCE);
    assert_eq!(names("from,to,n\n205,101,5\n101,310,2<AND><D>"), "101,205,310");
    assert_notice("A,B,1\nB,C,8\nA,B,3<AND><D>", "line 3: this pair has come before");
    assert_refused("A,B,4\nB,C,eight\nA,C,1<AND><D>", "line 2, column 3: `eight` is not a number");
    assert_refused("<F><AND>from,to,d\nX,Y,4\nY,Z,8", "no distance from `X` to `Z`");
}

#[test]
fn a_department_may_only_send_or_only_receive() {
    let text = "From/To,B,C\nA,4,18\nB,0,8<AND><D>";
    assert_matrices(text, &[0, 4, 18, 0, 0, 8, 0, 0, 0], &DISTANCE);
    assert_eq!(names(text), "A,B,C");
    assert_matrices(",A,B,C\nA,0,4,18\nB,2,0,8<AND><D>", &[0, 4, 18, 2, 0, 8, 0, 0, 0], &DISTANCE);
    assert_notice(",A,B,C\nA,0,4,18\nB,2,0,8<AND><D>", "`C` has no row");
    assert_refused(",Plating,Lathe\nLathes,4,0\nPlating,0,8<AND><D>", "`Lathes` has no single match");
}

#[test]
fn marks_units_and_extra_columns_are_seen_through() {
    assert_all_read(&[
        "X,4,18\n2,X,8\n14,15,X<AND>M 23 25\n3 M 28\n7 20 M",
        "3\nNA 4 18\n2 NA 8\n14 15 NA\n\n<D>",
        "$0,$4,$18\n$2,$0,$8\n$14,$15,$0<AND>0 m 23 m 25 m\n3 m 0 m 28 m\n7 m 20 m 0 m",
        "-;4 pallets;18 pallets\n2 pallets;-;8 pallets\n14 pallets;15 pallets;-<AND>0,23ft,25ft\n3ft,0,28ft\n7ft,20ft,0",
        "No.,Name,A,B,C\n1,A,0,4,18\n2,B,2,0,8\n3,C,14,15,0<AND>X,1,0,23,25\nY,2,3,0,28\nZ,3,7,20,0",
        ",,1,2,3\n1,Saw,0,4,18\n2,Drill,2,0,8\n3,Paint,14,15,0<AND><D>",
        "A,B,C,\n0,4,18,A\n2,0,8,B\n14,15,0,C<AND>0 23 25 P\n3 0 28 Q\n7 20 0 R",
        "C,B,A,\n18,4,0,A\n8,0,2,B\n0,15,14,C<AND><D>",
        "A,0,4,18,moves in May\nB,2,0,8,\nC,14,15,0,<AND>0,23,25,\n3,0,28,by the door\n7,20,0,",
        ",A,B,C\nA,0,4,18\nB,2,0,8,estimated\nC,14,15,0<AND><D>",
    ]);
    assert_eq!(
        names("C,B,A,Name\n18,4,0,A\n8,0,2,B\n0,15,14,C<AND>0 23 25 P\n3 0 28 Q\n7 20 0 R"),
        "A,B,C,P,Q,R"
    );
    assert_refused("<F><AND>0,23 m,25 m\n3 km,0,28 m\n7 m,20 m,0", "`3 km` is not in the unit of `23 m`");
    assert_refused("<F><AND>0,M,25\n3,0,28\n7,20,0", "only on the diagonal");
    assert_refused(",P,Q,R\nP,-,A,U\nQ,A,-,E\nR,U,E,-<AND><D>", "closeness letters");
    assert_refused("from,to,rating\nSaw,Drill,A\nSaw,Paint,U<AND><D>", "closeness letters");
    assert_refused("P,-,A,U\nQ,,-,X\nR,,,-\n\n<ND>", "closeness letters");
}

#[test]
fn pasted_names_may_have_spaces() {
    let text = "Goods In Saw Paint Shop\nGoods In 0 4 18\nSaw 2 0 8\nPaint Shop 14 15 0\n\n\
                Room 1 Room 2 Room 3\nRoom 1 0 23 25\nRoom 2 3 0 28\nRoom 3 7 20 0";
    assert_all_read(&[text]);
    assert_eq!(names(text), "Goods In,Saw,Paint Shop,Room 1,Room 2,Room 3");
    assert_eq!(names("3\nSaw Drill Paint\n<F>\nBetween the rooms\n<D>"), "Saw,Drill,Paint");
}

#[test]
fn coordinates_become_distances_and_the_floor_plan() {
    let parts = |text: &str, metric| {
        let loaded = read_with(text, Options { metric: Some(metric), ..Options::default() });
        loaded.unwrap_or_else(|error| panic!("{text:?}: {error:#}")).instance.parts().clone()
    };
    for text in [
        "<F><AND>site,x,y\nP,0,0\nQ,3,4\nR,-1,1",
        "<F><AND>0 0\n3 4\n-1 1",
        "<F><AND>1,0,0\n2,3,4\n3,-1,1",
        "<F><AND>Y (m),X (m),area\n0,0,20\n4,3,20\n1,-1,30",
        "P,0,0\nQ,3,4\nR,-1,1\n\nFlows\n<NF>",
        "3\n<F>\nCoordinates\n0 0\n3 4\n-1 1",
        "x = [0, 3, -1]\ny = [0, 4, 1]\nflow = [0 4 18; 2 0 8; 14 15 0]",
        r#"{"sites": {"P": [0, 0], "Q": [3, 4], "R": [-1, 1]}, "flow": [[0, 4, 18], [2, 0, 8], [14, 15, 0]]}"#,
    ] {
        let parts = parts(text, Metric::Manhattan);
        assert_eq!(
            (parts.flow.cells(), parts.distance.cells()),
            (&FLOW[..], &[0, 7, 2, 7, 0, 7, 2, 7, 0][..]),
            "{text:?}"
        );
        assert_eq!(parts.floor_plan.unwrap()[1], Point { x: 3.0, y: 4.0 }, "{text:?}");
    }
    let straight = parts("<F><AND>0 0\n3 4\n-1 1", Metric::Euclidean);
    assert_eq!((straight.distance.row(0), straight.units.decimals), (&[0, 5_000_000, 1_414_214][..], 6));
    assert_refused("<F><AND>0 0\n3 4\n-1 1", "--metric");
    let on_globe = super::loaded("<F><AND>name,lat,lon\nP,0,0\nQ,0,90\nR,90,7").instance;
    assert_eq!(
        (on_globe.distance().row(0), &on_globe.parts().floor_plan),
        (&[0, 10_007_543, 10_007_543][..], &None)
    );

    let drawn = parts(
        "Flows\n<NF>\nDistances\nP,0,23,25\nQ,3,0,28\nR,7,20,0\nsite,x,y\nR,5,6\nP,1,2\nQ,3,4",
        Metric::Manhattan,
    );
    assert_eq!((drawn.distance.cells(), drawn.floor_plan.unwrap()[2].x), (&DISTANCE[..], 5.0));
}
