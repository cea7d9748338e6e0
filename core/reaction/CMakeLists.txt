# Problems that have to be solved step by step: reactions, two fields, and boundaries that are driven.
sierpinski_folder(OBJECT)
