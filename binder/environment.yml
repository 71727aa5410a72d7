# conda env create -f environment.yml, puis : conda activate cisaille && pip install -e .
# Binder ne lit que binder/environment.yml : les deux fichiers sont identiques.
name: cisaille
channels:
  - conda-forge
dependencies:
  - python=3.12
  - ipywidgets>=8.1.9,<9
  - sympy>=1.14
  - matplotlib-base>=3.9
  - pint>=0.25
  - voila>=0.5.8
  - mistune>=3
  - pypdf>=5
  - pip
  - pip:
      # Par pip : conda-forge peut avoir une version de retard.
      - jupyterlab>=4.7,<5
      - jupyterlab-language-pack-fr-FR>=4.4
      - typst>=0.15.2; (sys_platform=='linux' and platform_machine=='x86_64' and python_version<'3.16') or (python_version<'3.15' and (sys_platform=='darwin' or platform_machine=='AMD64'))
      - tex2typst>=0.1.7; (sys_platform=='linux' and platform_machine=='x86_64' and python_version<'3.16') or (python_version<'3.15' and (sys_platform=='darwin' or platform_machine=='AMD64'))
      - python-calamine>=0.11; python_version<'3.16'
