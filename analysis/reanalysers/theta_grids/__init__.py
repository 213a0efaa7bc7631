"""Theta grids, after Lin and Soo: the roles that a verb needs decide between readings of a Chinese clause."""

from analysis.reanalysers.theta_grids.reanalyser import ThetaGrids
from analysis.reanalysers.theta_grids.training import train_grids

__all__ = ["ThetaGrids", "train_grids"]
