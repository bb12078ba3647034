"""Any two colors can become neighbors, so every pair must be told apart."""

import numpy as np
import pytest
from colorspacious import cspace_convert
from matplotlib.colors import to_rgba_array
from scipy.spatial.distance import pdist

from iet import PALETTE
from iet._model.palette import ink

RGB = to_rgba_array(PALETTE)[:, :3]


@pytest.mark.parametrize(("colors", "gap"), [(8, 9.9), (12, 4)])
def test_colors_differ_in_lightness(colors, gap):
    assert pdist(cspace_convert(RGB[:colors], "sRGB1", "CIELab")[:, :1]).min() > gap


def test_common_colors_differ_in_the_gray_of_a_simple_printer_too():
    assert pdist(RGB[:8] @ [[0.299], [0.587], [0.114]]).min() > 0.07


@pytest.mark.parametrize("kind", ["deuteranomaly", "protanomaly", "tritanomaly"])
@pytest.mark.parametrize(("colors", "gap"), [(8, 12), (12, 8)])
def test_colors_differ_for_color_blind_readers(kind, colors, gap):
    """Okabe and Ito's own seven are 11 apart, by this measure."""
    eye = {"name": "sRGB1+CVD", "cvd_type": kind, "severity": 100}
    seen = cspace_convert(RGB[:colors], eye, "sRGB1").clip(0, 1)
    assert pdist(cspace_convert(seen, "sRGB1", "CAM02-UCS")).min() > gap


def test_the_number_on_a_piece_has_the_contrast_that_text_needs():
    luminance = cspace_convert(RGB, "sRGB1", "XYZ1")[:, 1]
    inks = np.array([ink(color) == "#FFFFFF" for color in range(1, 13)])
    assert np.abs(np.log((luminance + 0.05) / (inks + 0.05))).min() > np.log(4.5)
