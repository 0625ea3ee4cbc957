//! Who published the collections that `cargo xtask library` gathers. Those of rectangles are cited as in
//! Wallace and Wu (2020).

pub struct Collection {
    /// As packR names it, or the task that gathers it.
    pub folder: &'static str,
    pub authors: &'static str,
    pub citation: &'static str,
    /// Where the copy differs from the literature.
    pub caveat: &'static str,
}

const fn collection(folder: &'static str, authors: &'static str, citation: &'static str) -> Collection {
    Collection { folder, authors, citation, caveat: "" }
}

const RATANAPAN: &str = "An object-based evolutionary algorithm for solving rectangular piece nesting problems. IEEE Systems, Man, and Cybernetics, 2, 989–994.";

pub static COLLECTIONS: &[Collection] = &[
    collection(
        "1982Bengtsson",
        "Bengtsson (1982)",
        "Packing rectangular pieces: a heuristic approach. The Computer Journal, 25, 353–357.",
    ),
    collection(
        "1996Jakobs",
        "Jakobs (1996)",
        "On genetic algorithms for the packing of polygons. European Journal of Operational Research, 88, 165–181.",
    ),
    collection(
        "1997DagliPoshyanonda",
        "Dagli and Poshyanonda (1997)",
        "New approaches to nesting rectangular patterns. Journal of Intelligent Manufacturing, 8, 177–190.",
    ),
    collection("1997RatanapanDagli", "Ratanapan and Dagli (1997)", RATANAPAN),
    collection(
        "1998RatanapanDagli",
        "Ratanapan and Dagli (1998)",
        "From the ESICUP repository, as described by Wallace and Wu (2020), appendix A.",
    ),
    collection(
        "1999babu",
        "Babu and Babu (1999)",
        "Effective nesting of rectangular parts in multiple rectangular sheets using genetic and heuristic algorithms. International Journal of Production Research, 37, 1625–1643.",
    ),
    collection(
        "1999BurkeKendall",
        "Burke and Kendall (1999)",
        "Applying simulated annealing and the no fit polygon to the nesting problem. World Manufacturing Congress.",
    ),
    collection(
        "1999HifiSCPL",
        "Hifi (1999)",
        "The strip cutting/packing problem: incremental substrip algorithms-based heuristics. Pesquisa Operacional, 19, 169–188.",
    ),
    Collection {
        caveat: "In packR's copy of C4 to C7, width and height are exchanged. Heights on those do not compare with the papers'.",
        ..collection(
            "2000HopperC",
            "Hopper and Turton (2001), C",
            "An empirical investigation of meta-heuristic and heuristic algorithms for a 2D packing problem. European Journal of Operational Research, 128, 34–57.",
        )
    },
    Collection {
        caveat: "In packR's copy, width and height are exchanged. Heights do not compare with the papers'.",
        ..collection(
            "2000HopperTN",
            "Hopper and Turton (2002), N and T",
            "Problem generators for rectangular packing problems. Studia Informatica Universalis, 2, 123–136.",
        )
    },
    Collection {
        caveat: "packR's copy of Path9.25 lacks one piece.",
        ..collection(
            "2001WangValenzuela",
            "Wang and Valenzuela (2001)",
            "Data set generation for rectangular placement problems. European Journal of Operational Research, 134, 378–391.",
        )
    },
    collection(
        "2004BurkeKendallWhitwell",
        "Burke, Kendall and Whitwell (2004)",
        "A new placement heuristic for the orthogonal stock-cutting problem. Operations Research, 52, 655–671.",
    ),
    Collection {
        caveat: "packR's copy of CX50 lacks one piece.",
        ..collection(
            "2005PintoOliveiraCX",
            "Pinto and Oliveira (2005)",
            "Algorithm based on graphs for the non-guillotinable two-dimensional packing problem. Second ESICUP Meeting.",
        )
    },
    collection(
        "2006BortfeldtGehringAH",
        "Bortfeldt and Gehring (2006)",
        "New large benchmark instances for the two-dimensional strip packing problem with rectangular pieces. 39th Hawaii International Conference on System Sciences.",
    ),
    collection(
        "2010ImahoriYagiuraIY",
        "Imahori and Yagiura (2010)",
        "The best-fit heuristic for the rectangular strip packing problem. Computers & Operations Research, 37, 325–333.",
    ),
    collection(
        "2011LeungZhangzdf",
        "Leung and Zhang (2011)",
        "A fast layer-based heuristic for non-guillotine strip packing. Expert Systems with Applications, 38, 13032–13042.",
    ),
    Collection {
        caveat: "In sparrow's copy, several strips are 0.01% wider than in the papers.",
        ..collection(
            "ESICUP",
            "ESICUP (irregular pieces)",
            "The classic nesting instances, from many authors, as kept by the EURO Special Interest Group on Cutting and Packing.",
        )
    },
    collection(
        "Gardeyn",
        "Gardeyn et al. (2025), irregular pieces",
        "An open-source heuristic to reboot 2D nesting research. arXiv:2509.13329.",
    ),
];
