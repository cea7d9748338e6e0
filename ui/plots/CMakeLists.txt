# The plots beside the view.
include(qcustomplot.cmake)
sierpinski_folder(STATIC PUBLIC sierpinski_plot sierpinski_playback sierpinski_widgets PRIVATE qcustomplot)
