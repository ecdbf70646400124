"""Runs the jar on public files, checks each outcome with the folder's own checker, and compares with known answers."""
import csv
import json
import subprocess
import sys
from pathlib import Path

jar, folder = sys.argv[1], Path(sys.argv[2])
sys.dont_write_bytecode = True
sys.path.insert(0, str(folder / "tools"))
from check_outcome import check, expected, load

# The optimum, and the least percentage of it under the paper's range, the tight range and VCG in tiles of 40.
AUCTIONS = {
    "melbourne": (2_953_828, 2.05, 64.65, 95),
    "melbourne-any": (3_041_133, 2.15, 43.95, 95),
    "nyc": (100_897_532, 3.05, 71.45, 98.5),
    "nyc-any": (99_045_678, 3.15, 59.15, 98.5),
}
MECHANISMS = [{"type": "lavi-swamy", "range": "paper"}, {"type": "lavi-swamy", "range": "tight"}, {"type": "vcg", "tileSize": 40}]
OPTIMA = {
    "cats/0000.txt": 17_878_971,
    "cats/easy0000.txt": 45_148_440,
    "dimacs/karate.gph": 20,
    "dimacs/sloane_1dc_64.gph": 10,
    "dimacs/es60fst02.gph": 88,
    "fcc/Domain.csv fcc/Interference_Paired.csv": 50,
}
results = []


def bandlot(*arguments, given=None):
    return json.loads(subprocess.run(["java", "-jar", jar, *arguments], input=given, stdout=subprocess.PIPE, check=True).stdout)


def clear(auction):
    outcome = bandlot("clear", "--quiet", "-", given=json.dumps(auction).encode())
    check(auction, outcome)
    return outcome


def report(passed, text):
    results.append(passed)
    print("ok  " if passed else "FAIL", text, flush=True)


def rows(file):
    with open(file, newline="") as text:
        return list(csv.reader(text))


# ITU-R's validation examples for P.452: Ld50 is the median diffraction loss on the matching profile.
examples = sorted((folder / "data" / "p452").glob("test_result_*.csv"))
report(len(examples) > 0, f"p452: {len(examples)} profiles")
paths, expected_losses = [], {}
for file in examples:
    titles, *lines = rows(file)
    cases = [dict(zip(titles, line)) for line in lines]
    profile = [number for point in rows(file.with_name(file.name.replace("result", "profile")))[1:] for number in point[:2]]
    paths += [" ".join([case["f (GHz)"], case["ae"], str(case["pol (1-h/2-v)"] == "2"), case["htg (m)"], case["hrg (m)"], *profile])
              for case in cases]
    expected_losses[file.name] = [float(case["Ld50"]) for case in cases]
program = ["java", "-cp", jar.replace(".jar", "-library.jar"), str(Path(__file__).with_name("DiffractionLoss.java"))]
losses = iter(subprocess.run(program, input="\n".join(paths), stdout=subprocess.PIPE, text=True, check=True).stdout.split())
for name, wanted in expected_losses.items():
    errors = [abs(float(loss) - each) for each, loss in zip(wanted, losses)]
    report(len(errors) == len(wanted) and all(error <= 0.001 for error in errors),
           f"{name}: {len(errors)} diffraction losses within {max(errors):.1e} dB")

for name, (optimum, *floors) in AUCTIONS.items():
    for mechanism, floor in zip(MECHANISMS, floors):
        outcome = clear({**load(str(folder / "auctions" / f"{name}.json.gz")), "mechanism": mechanism})
        welfare, bound = 100 * expected(outcome, "value") / optimum, 100 * outcome["upperBound"] / optimum
        report(welfare >= floor and 100 <= bound <= 106, f"{name} {mechanism}: welfare {welfare:.2f}%, bound {bound:.2f}%")

for name, (optimum, *_) in AUCTIONS.items():
    auction = {**load(str(folder / "auctions" / f"{name}.json.gz")), "mechanism": {"type": "auto"}}
    for number, site in enumerate(auction["sites"]):
        site["broker"] = f"broker-{number % 5}"
    outcome = clear(auction)
    report(0.995 * optimum <= outcome["welfare"] <= optimum <= outcome["upperBound"] and outcome["gap"] == 0,
           f"{name} auto: welfare {100 * outcome['welfare'] / optimum:.2f}%, gap {outcome['gap']}")

for files, optimum in OPTIMA.items():
    scale = ["--scale", "10000"] if files.startswith("cats") else []
    auction = bandlot("convert", *scale, *(str(folder / "data" / file) for file in files.split()))
    outcome = clear(auction)
    report(outcome["welfare"] == optimum, f"{files}: optimum {outcome['welfare']}")
    if "easy0000" in files:
        payments = sorted(award["payment"] for award in outcome["awards"])
        report(payments == [7_541_960, 7_984_460, 9_075_440, 16_560_760], f"{files}: payments {payments}")
    if files.startswith("fcc"):
        for mechanism in MECHANISMS[:2]:
            welfare = expected(clear({**auction, "mechanism": mechanism}), "value")
            report(welfare > 0, f"{files} {mechanism}: expected welfare {welfare:.2f}")

# One operator's devices share a network and have no rival, so all of them win.
devices = bandlot("convert", "--transmitters", str(folder / "data" / "cbrs" / "West6_reg_grant.json.zip"), "-o", "network=operator")
auction = bandlot("contours", "-", "--frequency", "3625", "--built-up", given=json.dumps(devices).encode())
bids = [{"site": site["id"], "language": "by-count", "values": [100]} for site in auction["sites"]]
winners = len(clear({**auction, "mechanism": {"type": "auto"}, "bids": bids})["awards"])
report(winners == 7260, f"West6 in one network: {winners} of {len(bids)} devices win")

sys.exit(0 if all(results) else 1)
