"""Trains a tiny model for kaldi-active-grammar on synthetic speech. It shows only that the real decoder runs."""

import subprocess
import sys
from pathlib import Path
from random import Random

import kaldi_active_grammar as kaldi
import kaldi_native_fbank as fbank
import numpy as np
import soundfile
from kaldi_active_grammar.model import Lexicon

VOICE = "slt"
WORDS = """do you have a fever cough headache rash pain in your my chest knee back is the sharp severe yes no not know
does it hurt smoke drink take any aspirin for three seven days weeks how long where when did start vision measure joy
thing should good south young i am""".split()  # noqa: SIM905
PHONES = {"PAU": "SIL"} | {name: sampa for name, sampa in Lexicon.CMU_to_XSAMPA_dict.items() if name != "AX"}
OFFSETS, CEPSTRA, HIDDEN = (-4, -2, 0, 2, 4), 20, 128
HOMOPHONES = {"no": "N OW", "know": "N OW", "i": "AY", "eye": "AY", "for": "F AO R", "four": "F AO R"}


def labelled_frames(text, path):
    timings = subprocess.run(
        ["flite", "-voice", VOICE, "-psdur", "-t", text, "-o", path], capture_output=True, text=True
    )
    options = fbank.MfccOptions()
    options.frame_opts.dither, options.num_ceps, options.mel_opts.num_bins, options.use_energy = 1, CEPSTRA, 23, False
    mfcc = fbank.OnlineMfcc(options)
    samples = soundfile.read(path, dtype="int16")[0].astype(float)
    mfcc.accept_waveform(16000, (samples * 0.7 * 32767 / np.abs(samples).max()).tolist())
    frames = np.array([mfcc.get_frame(at) for at in range(mfcc.num_frames_ready)])
    names, ends = zip(*(own.split(":") for own in timings.stdout.upper().replace("AX:", "AH:").split()), strict=True)
    places = np.searchsorted(np.array(ends, float), np.arange(len(frames)) / 100 + 0.0125).clip(0, len(names) - 1)
    spliced = np.hstack([frames[(np.arange(len(frames)) + offset).clip(0, len(frames) - 1)] for offset in OFFSETS])
    return spliced, [list(PHONES).index(names[at]) for at in places]


def train(folder):
    random, numbers = Random(0), np.random.default_rng(0)
    drawn = [labelled_frames(" ".join(random.choices(WORDS, k=12)), folder / "say.wav") for _ in range(80)]
    frames, labels = np.vstack([own for own, _ in drawn]), np.concatenate([own for _, own in drawn])
    mean, spread = frames.mean(0), frames.std(0)
    inputs = ((frames - mean) / spread).astype("f")
    first = numbers.normal(0, 0.1, (inputs.shape[1], HIDDEN)).astype("f")
    second = numbers.normal(0, 0.1, (HIDDEN, len(PHONES))).astype("f")
    first_bias, second_bias = np.zeros(HIDDEN, "f"), np.zeros(len(PHONES), "f")
    for _ in range(2000):
        batch = numbers.integers(len(inputs), size=64)
        hidden = np.maximum(0, inputs[batch] @ first + first_bias)
        scores = hidden @ second + second_bias
        error = np.exp(scores - scores.max(1, keepdims=True))
        error /= error.sum(1, keepdims=True)
        error[np.arange(len(batch)), labels[batch]] -= 1
        error *= 0.2 / len(batch)
        back = error @ second.T * (hidden > 0)
        second, second_bias = second - hidden.T @ error, second_bias - error.sum(0)
        first, first_bias = first - inputs[batch].T @ back, first_bias - back.sum(0)
    return (first.T / spread, first_bias - mean / spread @ first), (second.T, second_bias)


def matrix(rows):
    return " [\n" + "\n".join(" ".join(f"{value:.5g}" for value in row) for row in np.atleast_2d(rows)) + " ]\n"


def vector(values):
    return matrix(values).replace("\n", " ", 1)


def acoustic_model(layers, pdfs):
    affine = [
        f"<FixedAffineComponent> <LinearParams> {matrix(weights)} <BiasParams> {vector(bias)} </FixedAffineComponent>"
        for weights, bias in layers
    ]
    rectified, softmax = (
        f"<{name}> <Dim> {size} <ValueAvg> [ ] <DerivAvg> [ ] <Count> 0 </{name}>"
        for name, size in (("RectifiedLinearComponent", HIDDEN), ("LogSoftmaxComponent", len(PHONES)))
    )
    return f"""<TransitionModel> <Topology> <TopologyEntry> <ForPhones> {" ".join(map(str, pdfs))} </ForPhones>
<State> 0 <PdfClass> 0 <Transition> 0 0.5 <Transition> 1 0.5 </State> <State> 1 </State> </TopologyEntry> </Topology>
<Triples> {len(pdfs)} {" ".join(f"{phone} 0 {pdf}" for phone, pdf in pdfs.items())} </Triples>
<LogProbs> {vector([0] + [-0.693] * 2 * len(pdfs))} </LogProbs> </TransitionModel>
<Nnet3>\x20
input-node name=input dim={CEPSTRA}
input-node name=ivector dim=2
component-node name=a component=a input=Append({", ".join(f"Offset(input, {offset})" for offset in OFFSETS)})
component-node name=b component=b input=a
component-node name=c component=c input=b
component-node name=d component=d input=c
output-node name=output input=d

<NumComponents> 4 <ComponentName> a {affine[0]} <ComponentName> b {rectified} <ComponentName> c {affine[1]}
<ComponentName> d {softmax} </Nnet3> <LeftContext> 4 <RightContext> 4 <Priors> [ ]
"""


def build(folder):
    folder.mkdir()
    phones = ["SIL", *(f"{phone}_{place}" for phone in PHONES.values() for place in "BEIS")]
    pdfs = {at: list(PHONES.values()).index(phone.partition("_")[0]) for at, phone in enumerate(phones, 1)}
    rules = [
        "#nonterm:dictation",
        "#nonterm:dictation_cloud",
        "#nonterm:end",
        *(f"#nonterm:rule{at}" for at in range(1000)),
    ]
    marks = [f"#{at}" for at in range(15)]
    symbols = ["<eps>", *phones, *marks, "#nonterm_bos", "#nonterm_begin", "#nonterm_end", "#nonterm_reenter", *rules]
    lexicon = {"!SIL": ["SIL_S"], "<unk>": ["SIL_B", "SIL_E"]}
    lexicon |= {w: Lexicon.make_position_dependent([PHONES[p] for p in own.split()]) for w, own in HOMOPHONES.items()}
    words = {word: at for at, word in enumerate(["<eps>", *lexicon, "#0", "<s>", "</s>"])}
    words |= {word: at for at, word in enumerate(["#nonterm_begin", "#nonterm_end", *rules], 100_000)}
    paths = {"splice-config": "splice.conf", "cmvn-config": "online_cmvn.conf", "lda-matrix": "final.mat"}
    paths |= {"global-cmvn-stats": "global_cmvn.stats", "diag-ubm": "final.dubm", "ivector-extractor": "final.ie"}
    files = {
        "final.mdl": [acoustic_model(train(folder), pdfs)],
        "tree": [
            f"ContextDependency 2 1 ToPdf TE 1 {len(pdfs) + 1} ( NULL",
            *(f"CE {own}" for own in pdfs.values()),
            ") EndContextDependency",
        ],
        "phones.txt": [f"{symbol} {at}" for at, symbol in enumerate(symbols)],
        "words.base.txt": [f"{word} {at}" for word, at in words.items()],
        "lexiconp_disambig.base.txt": [f"{w}\t1.0 {' '.join(own)} #{1 + words[w] % 2}" for w, own in lexicon.items()],
        "align_lexicon.base.int": [
            "0 0 1",
            *(" ".join(map(str, [words[w], words[w], *map(symbols.index, own)])) for w, own in lexicon.items()),
        ],
        "disambig.int": map(symbols.index, marks),
        "wdisambig_phones.int": [symbols.index("#0")],
        "wdisambig_words.int": [words["#0"]],
        "left_context_phones.txt": [*(phone for phone in phones if phone[-2:] not in ("_B", "_I")), "#nonterm_bos"],
        "nonterminals.txt": rules,
        "KAG_VERSION": [kaldi.REQUIRED_MODEL_VERSION],
        "mfcc_hires.conf": ["--use-energy=false", "--num-mel-bins=23", f"--num-ceps={CEPSTRA}"],
        # The decoder wants an i-vector extractor, though the network takes no notice of it.
        "ivector_extractor.conf": [f"--{option}={name}" for option, name in paths.items()],
        "splice.conf": ["--left-context=0", "--right-context=0"],
        "online_cmvn.conf": [],
        "final.mat": [matrix(np.eye(2, CEPSTRA) / 100)],
        "global_cmvn.stats": [matrix([[0] * CEPSTRA + [1], [1] * CEPSTRA + [0]])],
        "final.dubm": ["<DiagGMM> <WEIGHTS> [ 1 ] <MEANS_INVVARS> [\n0 0 ] <INV_VARS> [\n1 1 ] </DiagGMM>"],
        "final.ie": [
            "<IvectorExtractor> <w> [ ] <w_vec> [ 1 ] <M> 1 [\n1 0\n0 1 ]"
            " <SigmaInv> [\n1\n0 1 ] <IvectorOffset> 1 </IvectorExtractor>"
        ],
    }
    for name, lines in files.items():
        (folder / name).write_text("".join(f"{line}\n" for line in lines))
    kaldi.disable_donation_message()
    compiler = kaldi.Compiler(str(folder), cache_fsts=False)
    dictation = kaldi.NativeWFST()
    dictation.add_arc(dictation.add_state(initial=True), dictation.add_state(final=True), "no")
    dictation.write_file(str(folder / "G.fst"))
    compiler.compile_agf_dictation_fst()


if __name__ == "__main__":
    build(Path(sys.argv[1]))
