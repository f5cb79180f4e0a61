normi: 1
id: diverging@1
title: Every construct of the language, on rows that each take their own way through it
version: 1.0.0
status: preview
