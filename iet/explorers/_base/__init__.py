"""What an explorer is made of. docs/explorers.md tells how to add one."""

from .controls import Choice, Order, Ratio, Slider, Toggle
from .explorer import Explorer

__all__ = ["Choice", "Explorer", "Order", "Ratio", "Slider", "Toggle"]
