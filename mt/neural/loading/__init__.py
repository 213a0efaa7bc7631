"""Reading a CTranslate2 model in each of the layouts that it comes in, and running it."""
